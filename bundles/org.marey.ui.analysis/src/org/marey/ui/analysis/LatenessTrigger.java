package org.marey.ui.analysis;

import java.util.Set;
import org.eclipse.core.runtime.ILog;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.marey.ui.analysis.questions.ShownTimetable;
import org.marey.ui.document.DocumentListener;
import org.marey.ui.document.DocumentPart;
import org.marey.ui.document.PlanDocument;
import org.marey.ui.editor.DocumentFollower;

/**
 * Brings the waits of a late train forward when it is selected. They share a place with the
 * conflicts, which matter more, so those come back as soon as there are any.
 */
public final class LatenessTrigger implements IStartup, DocumentListener {
  private static final String CONFLICTS = "org.marey.ui.conflicts";

  private IWorkbenchWindow window;
  private DocumentFollower follower;
  private boolean hadConflicts;

  @Override
  public void earlyStartup() {
    PlatformUI.getWorkbench()
        .getDisplay()
        .asyncExec(
            () -> {
              IWorkbenchWindow[] windows = PlatformUI.getWorkbench().getWorkbenchWindows();
              if (windows.length > 0) {
                window = windows[0];
                follower = new DocumentFollower(window, this, document -> hadConflicts = false);
                follower.start();
              }
            });
  }

  @Override
  public void selected(Object source) {
    PlanDocument document = follower.document();
    if (document.selection().size() == 1
        && ShownTimetable.isValidTimetable(document)
        && ShownTimetable.selectedTrain(document)
            .filter(journey -> journey.schedule().delay(journey.index()) > 0)
            .isPresent()) {
      bringForward(LatenessView.ID);
    }
  }

  @Override
  public void changed(Set<DocumentPart> aspects) {
    if (aspects.contains(DocumentPart.SHOWN)) {
      boolean conflicts = follower.document().shown().violationCount() > 0;
      IViewPart waits = window.getActivePage().findView(LatenessView.ID);
      if (conflicts
          && !hadConflicts
          && waits != null
          && window.getActivePage().isPartVisible(waits)) {
        bringForward(CONFLICTS);
      }
      hadConflicts = conflicts;
    }
  }

  /** Without taking the focus; a view that the user has closed stays closed. */
  private void bringForward(String view) {
    IWorkbenchPage page = window.getActivePage();
    if (page.findViewReference(view) != null) {
      try {
        page.showView(view, null, IWorkbenchPage.VIEW_VISIBLE);
      } catch (PartInitException fault) {
        ILog.of(LatenessTrigger.class).error("Cannot show " + view, fault);
      }
    }
  }
}
