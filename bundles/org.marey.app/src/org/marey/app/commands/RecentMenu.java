package org.marey.app.commands;

import java.util.List;
import org.eclipse.jface.action.Action;
import org.marey.ui.editor.PlanEditors;
import org.marey.ui.editor.RecentFiles;

/** An item for each recent file. */
public final class RecentMenu extends ActionMenu {
  @Override
  List<Action> actions() {
    return RecentFiles.list().stream()
        .map(file -> plain(file.toString(), () -> PlanEditors.open(file)))
        .toList();
  }
}
