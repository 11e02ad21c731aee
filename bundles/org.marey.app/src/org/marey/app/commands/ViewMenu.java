package org.marey.app.commands;

import java.util.Arrays;
import java.util.List;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.action.Action;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.views.IViewDescriptor;
import org.marey.ui.editor.PlanEditors;
import org.marey.ui.widgets.Actions;

/** Lists Marey's views of a plan as menu items. */
public final class ViewMenu extends ActionMenu {
  @Override
  List<Action> actions() {
    return Arrays.stream(PlatformUI.getWorkbench().getViewRegistry().getViews())
        .filter(view -> view.getId().startsWith("org.marey.ui."))
        .map(
            view -> {
              Action action = Actions.of(view.getLabel(), null, () -> show(view));
              action.setImageDescriptor(view.getImageDescriptor());
              action.setEnabled(PlanEditors.activeDocument().isPresent());
              return action;
            })
        .toList();
  }

  private static void show(IViewDescriptor view) {
    PlanEditors.activeDocument().ifPresent(PlanEditors::open);
    try {
      Actions.window().getActivePage().showView(view.getId());
    } catch (PartInitException fault) {
      ILog.of(ViewMenu.class).log(fault.getStatus());
    }
  }
}
