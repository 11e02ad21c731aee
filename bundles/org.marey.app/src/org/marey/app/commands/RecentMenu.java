package org.marey.app.commands;

import java.util.List;
import org.eclipse.jface.action.Action;
import org.marey.ui.editor.PlanEditors;
import org.marey.ui.editor.RecentFiles;
import org.marey.ui.widgets.Actions;
import org.marey.ui.widgets.Styles;

/** Lists the recent files as menu items. */
public final class RecentMenu extends ActionMenu {
  @Override
  List<Action> actions() {
    // An action takes what follows its last @ for a shortcut.
    return RecentFiles.list().stream()
        .map(file -> Actions.of(Styles.literal(file + "@"), null, () -> PlanEditors.open(file)))
        .toList();
  }
}
