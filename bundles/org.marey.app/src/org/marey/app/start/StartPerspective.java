package org.marey.app.start;

import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.IWorkbenchWindow;

/** Shows the start page alone in the window. */
public final class StartPerspective implements IPerspectiveFactory {
  /** As in plugin.xml. */
  public static final String ID = "org.marey.app.start";

  private static final String PAGE = "org.marey.app.startPage";

  /** Open plans stay open behind it. */
  public static void show(IWorkbenchWindow window) {
    window
        .getActivePage()
        .setPerspective(window.getWorkbench().getPerspectiveRegistry().findPerspectiveWithId(ID));
    if (window.getActivePage().findView(PAGE) instanceof StartPage page) {
      page.rebuild();
    }
  }

  /** Does nothing while the workbench closes. */
  public static void showIfNoPlan(IWorkbenchWindow window) {
    if (!window.getWorkbench().isClosing()
        && window.getActivePage() != null
        && window.getActivePage().getEditorReferences().length == 0) {
      show(window);
    }
  }

  @Override
  public void createInitialLayout(IPageLayout layout) {
    layout.setEditorAreaVisible(false);
    layout.addStandaloneView(PAGE, false, IPageLayout.LEFT, 0.95f, layout.getEditorArea());
  }
}
