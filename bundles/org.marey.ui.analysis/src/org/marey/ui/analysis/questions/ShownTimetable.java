package org.marey.ui.analysis.questions;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Text;
import org.marey.analysis.Journey;
import org.marey.analysis.Period;
import org.marey.analysis.Subnetwork;
import org.marey.analysis.TimeTransfer;
import org.marey.base.InputException;
import org.marey.solver.snapshot.NetworkStation;
import org.marey.solver.snapshot.Schedule;
import org.marey.ui.diagram.overlay.Overlay;
import org.marey.ui.document.PlanDocument;
import org.marey.ui.document.ShownTimes;
import org.marey.ui.document.TrainRef;
import org.marey.ui.typed.TypedValues;

/** Reads the timetable that a document shows, in the forms that the questions need. */
public final class ShownTimetable {
  private ShownTimetable() {}

  /** The first selected train, if it runs. */
  public static Optional<Journey> selectedTrain(PlanDocument document) {
    return document.selection(TrainRef.class).stream()
        .findFirst()
        .flatMap(document.shown()::find)
        .map(placed -> new Journey(placed.schedule(), placed.train()));
  }

  /** Whether they are a timetable of the plan as it is now, without conflicts. */
  public static boolean isValidTimetable(PlanDocument document) {
    ShownTimes shown = document.shown();
    return shown.source() == ShownTimes.Source.STORED
        && shown.mismatches().isEmpty()
        && shown.violationCount() == 0;
  }

  /** As one schedule. */
  static Schedule whole(PlanDocument document) {
    return TimeTransfer.onto(document.network(), document.shown().schedules());
  }

  /** By its typed name. Where two lines have it, that of the current line. */
  static Journey train(PlanDocument document, String name) throws InputException {
    boolean here =
        journeys(document)
            .anyMatch(
                one ->
                    one.train().line().equals(document.line().getName())
                        && one.name().equalsIgnoreCase(name.strip()));
    return Journey.find(
        document.shown().schedules(), here ? document.line().getName() : null, name);
  }

  /** Those of a network, or else of the current line. */
  static Stream<Journey> journeys(PlanDocument document) {
    return Journey.all(document.shown().schedules())
        .filter(
            one -> document.isNetwork() || one.train().line().equals(document.line().getName()));
  }

  /** Of all lines, in their order. */
  static List<String> stationNames(PlanDocument document) {
    return document.network().stations().stream().map(NetworkStation::name).distinct().toList();
  }

  /** Draws the trains that leave otherwise than on show a second time, dashed. */
  static void layOver(PlanDocument document, String name, Schedule times) {
    Schedule shown = TimeTransfer.onto(times.network(), document.shown().schedules());
    List<Integer> moved =
        Journey.all(List.of(times))
            .filter(one -> one.leavesOtherwiseThanIn(shown))
            .map(Journey::index)
            .toList();
    Overlay.of(document)
        .compare(
            new Overlay.Comparison(
                name,
                TimeTransfer.ontoParts(Subnetwork.of(times.network(), moved), List.of(times))));
  }

  /** Of the {@link #journeys}, in order of departure. */
  static List<String> trainNames(PlanDocument document) {
    return journeys(document)
        .sorted(Comparator.comparingInt(Journey::start))
        .map(Journey::name)
        .toList();
  }

  static Period period(List<Text> ends) throws InputException {
    if (ends.stream().anyMatch(end -> end.getText().isBlank())) {
      throw new InputException("Give both times, such as 7:00 and 8:00.");
    }
    return Period.of(
        TypedValues.time(ends.get(0).getText()), TypedValues.time(ends.get(1).getText()));
  }
}
