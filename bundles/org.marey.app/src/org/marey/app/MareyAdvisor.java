package org.marey.app;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.marey.app.start.StartPerspective;
import org.marey.ui.editor.PlanEditors;
import org.marey.ui.editor.Recovery;
import org.marey.ui.widgets.Actions;

/** Starts with the plans that were asked for or that a crash left, else with the start page. */
final class MareyAdvisor extends WorkbenchAdvisor {
  private final List<Path> plans;

  MareyAdvisor(List<String> arguments) {
    plans = arguments.stream().filter(word -> !word.startsWith("-")).map(Path::of).toList();
  }

  @Override
  public String getInitialWindowPerspectiveId() {
    return plans.isEmpty() ? StartPerspective.ID : PlanEditors.PERSPECTIVE;
  }

  @Override
  public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer window) {
    return new MainWindow(window);
  }

  @Override
  public boolean preShutdown() {
    ViewLayout.remember();
    return true;
  }

  @Override
  public void postStartup() {
    IWorkbenchWindow window = Actions.window();
    Recovery.offerOrphans(window.getShell());
    plans.forEach(PlanEditors::open);
    StartPerspective.showIfNoPlan(window);
  }
}
