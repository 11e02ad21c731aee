package org.marey.ui.analysis.questions;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.widgets.Text;
import org.marey.analysis.Journey;
import org.marey.analysis.Period;
import org.marey.base.InputException;
import org.marey.ui.document.PlanDocument;
import org.marey.ui.document.Shown;
import org.marey.ui.document.TrainRef;
import org.marey.ui.typed.Typed;

/** The times on show, as the questions need them. */
public final class OnShow {
  private OnShow() {}

  /** The first selected train, if it runs and the plan is no network. */
  public static Optional<Journey> selectedTrain(PlanDocument document) {
    return document.selection(TrainRef.class).stream()
        .filter(train -> !document.isNetwork())
        .findFirst()
        .flatMap(document.shown()::find)
        .map(placed -> new Journey(placed.schedule(), placed.train()));
  }

  /** Whether they are a timetable of the plan as it is now, without conflicts. */
  public static boolean isValidTimetable(PlanDocument document) {
    Shown shown = document.shown();
    return shown.source() == Shown.Source.STORED
        && shown.mismatches().isEmpty()
        && shown.violationCount() == 0;
  }

  /** Of the current line, by its typed name. */
  static Journey train(PlanDocument document, String name) throws InputException {
    return Journey.find(document.shown().schedules(), document.line().getName(), name);
  }

  /** Of the current line, in order of departure. */
  static List<String> trainNames(PlanDocument document) {
    return Journey.all(document.shown().schedules(document.line()))
        .sorted(Comparator.comparingInt(Journey::start))
        .map(Journey::name)
        .toList();
  }

  static Period period(List<Text> ends) throws InputException {
    if (ends.stream().anyMatch(end -> end.getText().isBlank())) {
      throw new InputException("Give both times, such as 7:00 and 8:00.");
    }
    return Period.of(Typed.time(ends.get(0).getText()), Typed.time(ends.get(1).getText()));
  }
}
