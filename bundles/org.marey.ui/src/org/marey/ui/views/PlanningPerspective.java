package org.marey.ui.views;

import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/**
 * The plan in the centre, with its views at the side and below. Other bundles stack their views on
 * these through {@code org.eclipse.ui.perspectiveExtensions}.
 */
public final class PlanningPerspective implements IPerspectiveFactory {
  @Override
  public void createInitialLayout(IPageLayout layout) {
    String editors = layout.getEditorArea();
    IFolderLayout side = layout.createFolder("outline", IPageLayout.LEFT, 0.175f, editors);
    side.addView(OutlineView.ID);
    layout
        .createFolder("properties", IPageLayout.BOTTOM, 0.62f, "outline")
        .addView(PropertiesView.ID);
    IFolderLayout below = layout.createFolder("conflicts", IPageLayout.BOTTOM, 0.8f, editors);
    below.addView(ConflictsView.ID);
    layout.createFolder("solver", IPageLayout.RIGHT, 0.56f, "conflicts").addView(SolverView.ID);
  }
}
