package org.marey.app.dialogs;

import java.util.Objects;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.marey.model.MareyPackage.Literals;
import org.marey.ui.document.PlanDocument;
import org.marey.ui.typed.FeatureText;
import org.marey.ui.widgets.Form;

/** Edits a plan's name and its notes, such as what an import assumed. */
public final class PlanDetailsDialog extends Dialog {
  private final PlanDocument document;
  private Text name;
  private Text notes;

  /** For that document. */
  public PlanDetailsDialog(Shell parent, PlanDocument document) {
    super(parent);
    this.document = document;
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText("Name and Notes");
    Form form = new Form(parent);
    name = form.text("&Name", Objects.requireNonNullElse(document.plan().getName(), ""), "");
    form.label("No&tes");
    notes = new Text(form, SWT.BORDER | SWT.WRAP | SWT.V_SCROLL);
    notes.setText(Objects.requireNonNullElse(document.plan().getNotes(), ""));
    GridDataFactory.fillDefaults().grab(true, true).hint(520, 220).applyTo(notes);
    return form;
  }

  @Override
  protected void okPressed() {
    document.edit(
        "Change name and notes",
        () -> {
          FeatureText.set(document.plan(), Literals.PLAN__NAME, name.getText());
          FeatureText.set(document.plan(), Literals.PLAN__NOTES, notes.getText());
        });
    super.okPressed();
  }
}
