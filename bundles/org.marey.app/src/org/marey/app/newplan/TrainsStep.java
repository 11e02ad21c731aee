package org.marey.app.newplan;

import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;
import org.marey.model.Line;
import org.marey.planning.edits.EditRefused;
import org.marey.ui.typed.TypedValues;
import org.marey.ui.widgets.Form;

/** Asks for the first trains: locals, and perhaps an express. */
final class TrainsStep extends WizardPage {
  private static final int MOST_SPEED = 600;
  private static final int MOST_MINUTES = 24 * 60;

  private Text first;
  private Text last;
  private Spinner localSpeed;
  private Spinner localInterval;
  private Button express;
  private Spinner expressSpeed;
  private Spinner expressInterval;
  private Button bothDirections;

  TrainsStep() {
    super("trains", "The first trains", null);
    setDescription("Later, change them on the Patterns and Series pages.");
  }

  @Override
  public void createControl(Composite parent) {
    Form form = new Form(parent);
    first = form.text("First &departure", "06:00", "");
    last = form.text("&Last departure", "08:00", "");
    localInterval = form.number("A local every (min)", 20, 1, MOST_MINUTES, 1);
    localSpeed = form.number("at (km/h)", 60, 1, MOST_SPEED, 1);
    express = form.check("", "Add an express, which stops only at the two ends", false);
    expressInterval = form.number("An express every (min)", 60, 1, MOST_MINUTES, 1);
    expressSpeed = form.number("at (km/h)", 120, 1, MOST_SPEED, 1);
    bothDirections = form.check("", "Run in both directions", true);
    first.addListener(SWT.Modify, event -> check());
    last.addListener(SWT.Modify, event -> check());
    express.addListener(SWT.Selection, event -> check());
    check();
    setControl(form);
  }

  /**
   * Until the user changes them, single track gets fewer trains than double, over a longer time.
   */
  void suit(boolean singleTrack) {
    if (last.getText().equals(singleTrack ? "08:00" : "10:00")
        && localInterval.getSelection() == (singleTrack ? 20 : 60)) {
      last.setText(singleTrack ? "10:00" : "08:00");
      localInterval.setSelection(singleTrack ? 60 : 20);
    }
  }

  /** Call it inside a command. */
  void addTo(Line line) {
    int start = TypedValues.time(first.getText());
    int end = TypedValues.time(last.getText());
    int interval = localInterval.getSelection() * 60;
    new FirstService("Local", localSpeed.getSelection(), false, start, end, interval)
        .addTo(line, bothDirections.getSelection());
    if (express.getSelection()) {
      int between = Math.min(end, start + interval / 120 * 60);
      new FirstService(
              "Express",
              expressSpeed.getSelection(),
              true,
              between,
              end,
              expressInterval.getSelection() * 60)
          .addTo(line, bothDirections.getSelection());
    }
  }

  private void check() {
    expressInterval.setEnabled(express.getSelection());
    expressSpeed.setEnabled(express.getSelection());
    try {
      setErrorMessage(
          TypedValues.time(first.getText()) <= TypedValues.time(last.getText())
              ? null
              : "The last departure is before the first. After midnight, count on from 24:00.");
    } catch (EditRefused fault) {
      setErrorMessage(fault.getMessage());
    }
    setPageComplete(getErrorMessage() == null);
  }
}
