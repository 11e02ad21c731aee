package org.marey.ui.editor;

import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;
import org.marey.ui.document.DocumentListener;
import org.marey.ui.document.PlanDocument;

/** A view that extends this shows whichever plan is on top. It hears that document's events. */
public abstract class DocumentView extends ViewPart implements DocumentListener {
  private DocumentFollower follower;

  /** Makes the controls, before there is a document. */
  protected abstract void createContents(Composite parent);

  /** Another plan is on top now, or none. */
  protected abstract void documentSwitched();

  /** Null while no plan is open. */
  protected final PlanDocument document() {
    return follower == null ? null : follower.document();
  }

  @Override
  public final void createPartControl(Composite parent) {
    createContents(parent);
    follower =
        new DocumentFollower(getSite().getWorkbenchWindow(), this, next -> documentSwitched());
    parent.addDisposeListener(event -> follower.stop());
    follower.start();
  }
}
