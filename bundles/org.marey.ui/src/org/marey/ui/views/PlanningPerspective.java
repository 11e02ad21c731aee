package org.marey.ui.views;

import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/**
 * Puts the plan in the centre of the window, with places for its views at the side and below. Those
 * below are empty at first, and so closed; on a small screen the plan starts with all the room.
 * Other bundles stack their views on these through {@code org.eclipse.ui.perspectiveExtensions}.
 */
public final class PlanningPerspective implements IPerspectiveFactory {
  private static final int SMALL_SCREEN = 1440;

  @Override
  public void createInitialLayout(IPageLayout layout) {
    String editors = layout.getEditorArea();
    if (Display.getCurrent().getPrimaryMonitor().getClientArea().width > SMALL_SCREEN) {
      layout.addView(OutlineView.ID, IPageLayout.LEFT, 0.175f, editors);
      layout.addView(PropertiesView.ID, IPageLayout.BOTTOM, 0.62f, OutlineView.ID);
    } else {
      layout
          .createPlaceholderFolder("outline", IPageLayout.LEFT, 0.175f, editors)
          .addPlaceholder(OutlineView.ID);
      layout
          .createPlaceholderFolder("properties", IPageLayout.BOTTOM, 0.62f, "outline")
          .addPlaceholder(PropertiesView.ID);
    }
    layout
        .createPlaceholderFolder("conflicts", IPageLayout.BOTTOM, 0.8f, editors)
        .addPlaceholder(ConflictsView.ID);
    layout
        .createPlaceholderFolder("solver", IPageLayout.RIGHT, 0.56f, "conflicts")
        .addPlaceholder(SolverView.ID);
  }
}
