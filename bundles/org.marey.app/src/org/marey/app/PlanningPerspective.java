package org.marey.app;

import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** The plan in the centre, with its views at the side and below. */
public final class PlanningPerspective implements IPerspectiveFactory {
  static final String ID = "org.marey.ui.planning";

  @Override
  public void createInitialLayout(IPageLayout layout) {
    layout.setEditorAreaVisible(true);
  }
}
