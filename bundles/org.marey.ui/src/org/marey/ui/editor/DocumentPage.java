package org.marey.ui.editor;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.part.EditorPart;
import org.marey.ui.document.PlanDocument;
import org.marey.ui.document.PlanInput;

/** Each page of the plan editor extends this, and leaves saving to the editor. */
public abstract class DocumentPage extends EditorPart {
  /** What it edits. */
  protected final PlanDocument document() {
    return ((PlanInput) getEditorInput()).document();
  }

  @Override
  public final void init(IEditorSite site, IEditorInput input) {
    setSite(site);
    setInput(input);
  }

  @Override
  public final boolean isDirty() {
    return false;
  }

  @Override
  public final boolean isSaveAsAllowed() {
    return false;
  }

  @Override
  public final void doSave(IProgressMonitor monitor) {}

  @Override
  public final void doSaveAs() {}
}
