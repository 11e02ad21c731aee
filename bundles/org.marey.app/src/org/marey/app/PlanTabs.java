package org.marey.app;

import java.util.List;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.e4.ui.model.application.ui.basic.MPartStack;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;

/**
 * Shows the row of tabs for the open plans only while there are several. The window's title names a
 * single one, and the diagram needs the height.
 */
final class PlanTabs implements IPartListener2 {
  private final IWorkbenchWindow window;

  PlanTabs(IWorkbenchWindow window) {
    this.window = window;
  }

  @Override
  public void partOpened(IWorkbenchPartReference part) {
    update();
  }

  @Override
  public void partActivated(IWorkbenchPartReference part) {
    // Later, since a closed plan's tab is still there when the next plan is activated.
    window.getShell().getDisplay().asyncExec(this::update);
  }

  private void update() {
    if (window.getActivePage() == null) {
      return;
    }
    boolean several = window.getActivePage().getEditorReferences().length > 1;
    for (MPartStack stack :
        window
            .getService(EModelService.class)
            .findElements(
                window.getService(MApplication.class),
                null,
                MPartStack.class,
                List.of("EditorStack"))) {
      if (stack.getWidget() instanceof CTabFolder tabs) {
        boolean needed = several || tabs.getItemCount() > 1;
        if (needed != tabs.getTabHeight() > 0) {
          tabs.setTabHeight(needed ? SWT.DEFAULT : 0);
          tabs.setMinimizeVisible(needed);
          tabs.setMaximizeVisible(needed);
        }
      }
    }
  }
}
