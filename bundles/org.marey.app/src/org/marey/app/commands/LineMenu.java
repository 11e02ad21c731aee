package org.marey.app.commands;

import java.util.List;
import org.eclipse.jface.action.Action;
import org.marey.ui.editor.PlanEditors;

/** An item for each line, which makes it the current one. */
public final class LineMenu extends ActionMenu {
  @Override
  List<Action> actions() {
    return PlanEditors.activeDocument().stream()
        .flatMap(
            document ->
                document.plan().getLines().stream()
                    .map(
                        line ->
                            choice(
                                line.getName(),
                                line == document.line(),
                                () -> document.showLine(line))))
        .toList();
  }
}
