package org.marey.ui.tables;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.part.EditorPart;
import org.marey.ui.document.PlanDocument;
import org.marey.ui.document.PlanInput;

/** A page of the plan editor that costs nothing until it is first shown. */
abstract class PlanPage extends EditorPart {
  private Composite parent;
  private boolean created;

  abstract void createContents(Composite page);

  /** Each time that the user turns to it. */
  abstract void catchUp();

  final PlanDocument document() {
    return ((PlanInput) getEditorInput()).document();
  }

  @Override
  public final void init(IEditorSite site, IEditorInput input) {
    setSite(site);
    setInput(input);
  }

  @Override
  public final void createPartControl(Composite page) {
    parent = page;
    page.addListener(SWT.Show, event -> show());
  }

  @Override
  public final void setFocus() {
    show();
    focus();
  }

  /** Gives the focus to its main control. */
  abstract void focus();

  @Override
  public final boolean isDirty() {
    return false;
  }

  @Override
  public final boolean isSaveAsAllowed() {
    return false;
  }

  @Override
  public final void doSave(IProgressMonitor monitor) {
    // The plan editor saves for all its pages.
  }

  @Override
  public final void doSaveAs() {
    // The plan editor saves for all its pages.
  }

  private void show() {
    if (!created) {
      created = true;
      createContents(parent);
      parent.layout();
    }
    catchUp();
  }
}
