package org.marey.ui.widgets;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.core.commands.IHandler;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.commands.ActionHandler;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.ActiveShellExpression;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerActivation;
import org.eclipse.ui.handlers.IHandlerService;

/**
 * Lets a control answer commands such as Copy while it has the focus, and so not while one of its
 * cells is being typed into.
 */
public final class FocusCommands {
  private final IHandlerService service =
      PlatformUI.getWorkbench().getService(IHandlerService.class);
  private final Map<String, IHandler> handlers = new HashMap<>();
  private final List<IHandlerActivation> active = new ArrayList<>();

  /** Until the control is disposed. */
  public FocusCommands(Control control) {
    control.addListener(
        SWT.FocusIn,
        event -> {
          // GTK may report the focus twice, as when a menu closes.
          release();
          ActiveShellExpression here = new ActiveShellExpression(control.getShell());
          handlers.forEach((id, handler) -> active.add(service.activateHandler(id, handler, here)));
        });
    control.addListener(SWT.FocusOut, event -> release());
    control.addDisposeListener(event -> release());
  }

  /** From the next time that the control gets the focus. */
  public void handle(String commandId, Runnable work) {
    handle(commandId, Actions.of(commandId, null, work));
  }

  /** The command is enabled while the action is. */
  public void handle(String commandId, IAction action) {
    handlers.put(commandId, new ActionHandler(action));
  }

  private void release() {
    service.deactivateHandlers(active);
    active.clear();
  }
}
