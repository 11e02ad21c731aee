package org.marey.app.commands;

import java.util.List;
import org.eclipse.jface.action.Action;
import org.eclipse.ui.PlatformUI;
import org.marey.app.start.Openers;
import org.marey.ui.editor.PlanEditors;
import org.marey.ui.widgets.Actions;

/** Lists the import wizards or the export wizards as menu items, as its id says. */
public final class WizardMenu extends ActionMenu {
  @Override
  List<Action> actions() {
    boolean exports = "org.marey.app.export".equals(getId());
    return Openers.wizards(
            exports
                ? PlatformUI.getWorkbench().getExportWizardRegistry()
                : PlatformUI.getWorkbench().getImportWizardRegistry())
        .stream()
        .map(
            wizard -> {
              Action action = Actions.of(wizard.getLabel() + "…", null, () -> Openers.run(wizard));
              action.setEnabled(!exports || PlanEditors.activeDocument().isPresent());
              return action;
            })
        .toList();
  }
}
