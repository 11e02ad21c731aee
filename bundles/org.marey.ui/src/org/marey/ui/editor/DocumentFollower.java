package org.marey.ui.editor;

import java.util.function.Consumer;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.marey.ui.document.DocumentListener;
import org.marey.ui.document.PlanDocument;

/** Keeps a listener on whichever document is on top. */
public final class DocumentFollower implements IPartListener2 {
  private final IWorkbenchWindow window;
  private final DocumentListener listener;
  private final Consumer<PlanDocument> switched;
  private PlanDocument document;

  /** Once started, it tells {@code switched} of each new document, and gives it null for none. */
  public DocumentFollower(
      IWorkbenchWindow window, DocumentListener listener, Consumer<PlanDocument> switched) {
    this.window = window;
    this.listener = listener;
    this.switched = switched;
  }

  /** Tells of the present document at once. */
  public void start() {
    window.getPartService().addPartListener(this);
    follow(PlanEditors.activeDocument().orElse(null));
  }

  /** Tells of nothing more. */
  public void stop() {
    window.getPartService().removePartListener(this);
    if (document != null) {
      document.removeListener(listener);
    }
  }

  /** Null while no plan is open. */
  public PlanDocument document() {
    return document;
  }

  @Override
  public void partActivated(IWorkbenchPartReference part) {
    partBroughtToTop(part);
  }

  @Override
  public void partBroughtToTop(IWorkbenchPartReference part) {
    if (part.getPart(false) instanceof PlanEditor editor && editor.document() != document) {
      follow(editor.document());
    }
  }

  @Override
  public void partClosed(IWorkbenchPartReference part) {
    if (part.getPart(false) instanceof PlanEditor editor && editor.document() == document) {
      follow(PlanEditors.activeDocument().filter(next -> next != document).orElse(null));
    }
  }

  private void follow(PlanDocument next) {
    if (document != null) {
      document.removeListener(listener);
    }
    document = next;
    if (next != null) {
      next.addListener(listener);
    }
    switched.accept(next);
  }
}
