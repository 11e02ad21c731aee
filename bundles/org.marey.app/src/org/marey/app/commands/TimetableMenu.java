package org.marey.app.commands;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.action.Action;
import org.marey.model.Timetable;
import org.marey.ui.document.PlanDocument;
import org.marey.ui.document.Words;
import org.marey.ui.editor.PlanEditors;

/** An item for the trains as requested and for each timetable, which puts it on show. */
public final class TimetableMenu extends ActionMenu {
  @Override
  List<Action> actions() {
    List<Action> actions = new ArrayList<>();
    PlanEditors.activeDocument()
        .ifPresent(
            document -> {
              actions.add(show(document, null));
              document
                  .plan()
                  .getTimetables()
                  .forEach(stored -> actions.add(show(document, stored)));
            });
    return actions;
  }

  private static Action show(PlanDocument document, Timetable timetable) {
    return choice(
        Words.title(timetable),
        timetable == document.timetable(),
        () -> document.showTimetable(timetable));
  }
}
