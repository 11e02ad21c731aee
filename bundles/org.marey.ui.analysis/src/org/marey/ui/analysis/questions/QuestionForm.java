package org.marey.ui.analysis.questions;

import java.util.Arrays;
import java.util.List;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.marey.base.Clock;
import org.marey.ui.widgets.DropDowns;
import org.marey.ui.widgets.Form;

/**
 * Holds the fields of a question, narrow enough for a view. Enter in any field asks the question.
 */
public final class QuestionForm extends Form {
  private static final int WIDTH = 50;
  private static final int HOUR = 3600;

  private final Runnable ask;

  /** Empty at first. */
  public QuestionForm(Composite parent, Runnable ask) {
    super(parent, WIDTH, () -> {});
    this.ask = ask;
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(8, 3).applyTo(this);
  }

  /** Whether the keys go to one of its fields. */
  public boolean hasFocusedField() {
    Control focus = getDisplay().getFocusControl();
    return focus != null
        && (focus.getParent() == this
            || focus.getParent() != null && focus.getParent().getParent() == this);
  }

  /** The two ends of a period, in one row. */
  List<Text> period(String label, String hint) {
    Composite row = row(label, 3);
    Text first = text(row, "", hint);
    new Label(row, SWT.NONE).setText("to");
    return List.of(first, text(row, "", hint));
  }

  /** A list that can be typed in, which is quicker where there are many items. */
  Combo search(String label) {
    label(label);
    return field(new Combo(this, SWT.DROP_DOWN), SWT.Modify);
  }

  /** Sets a period to the full hour that has this time. */
  static void fillWithHour(List<Text> period, int time) {
    int hour = Math.max(0, time) / HOUR * HOUR;
    period.get(0).setText(Clock.formatShort(hour));
    period.get(1).setText(Clock.formatShort(hour + HOUR));
  }

  /** Keeps the present choice if it is still on offer, else takes the first. */
  static void fill(Combo combo, List<String> items) {
    String old = combo.getText();
    if (!Arrays.asList(combo.getItems()).equals(items)) {
      DropDowns.refill(combo, items.toArray(String[]::new));
      combo.select(Math.max(0, items.indexOf(old)));
    }
  }

  @Override
  protected <T extends Control> T field(T control, int event) {
    control.addListener(SWT.DefaultSelection, enter -> ask.run());
    return super.field(control, event);
  }
}
