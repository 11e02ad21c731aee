package org.marey.ui.widgets;

import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.action.Action;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;

/** Makes actions and runs workbench commands with little code. */
public final class Actions {
  private Actions() {}

  /** The icon may be null. */
  public static Action of(String text, Icon icon, Runnable work) {
    return new Action(text, icon == null ? null : icon.descriptor()) {
      @Override
      public void run() {
        work.run();
      }
    };
  }

  /** The workbench's one window, once it is open. */
  public static IWorkbenchWindow window() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0];
  }

  /** Runs a workbench command as its menu item would. */
  public static void execute(String commandId) {
    try {
      window().getService(IHandlerService.class).executeCommand(commandId, null);
    } catch (CommandException fault) {
      ILog.of(Actions.class).error("The command " + commandId + " failed", fault);
    }
  }

  /** Opens the view if need be, and leaves the focus where it is. */
  public static void showView(String id) {
    try {
      window().getActivePage().showView(id, null, IWorkbenchPage.VIEW_VISIBLE);
    } catch (PartInitException fault) {
      ILog.of(Actions.class).error("Cannot show " + id, fault);
    }
  }
}
