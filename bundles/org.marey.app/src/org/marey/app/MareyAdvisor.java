package org.marey.app;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.marey.ui.editor.PlanEditors;

/** What happens when the workbench starts and ends. */
final class MareyAdvisor extends WorkbenchAdvisor {
  private final List<Path> plans;

  MareyAdvisor(List<Path> plans) {
    this.plans = plans;
  }

  @Override
  public String getInitialWindowPerspectiveId() {
    return PlanningPerspective.ID;
  }

  @Override
  public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer window) {
    window.setInitialSize(new Point(1366, 740));
    return new WorkbenchWindowAdvisor(window);
  }

  @Override
  public void postStartup() {
    plans.forEach(PlanEditors::open);
  }
}
