package org.marey.analysis.slots;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.marey.base.text.Wording;
import org.marey.model.Line;
import org.marey.model.MareyFactory;
import org.marey.model.Origin;
import org.marey.model.Plan;
import org.marey.model.Station;
import org.marey.model.Timetable;
import org.marey.model.Train;
import org.marey.model.TrainCall;
import org.marey.model.trains.PlannedTrain;
import org.marey.model.trains.Trains;
import org.marey.planning.Snapshots;
import org.marey.planning.Timetables;
import org.marey.solver.snapshot.Corridor;
import org.marey.solver.snapshot.CorridorTrain;
import org.marey.solver.snapshot.Schedule;

/** Puts the train of a slot into a plan. */
public final class ExtraTrain {
  private static final String NAME = "Extra";

  private ExtraTrain() {}

  /** A name that no train or series of the plan has. */
  public static String freeName(Plan plan) {
    Set<String> taken = new HashSet<>();
    for (Line line : plan.getLines()) {
      line.getTrains().forEach(train -> taken.add(train.getName()));
      line.getSeries().forEach(series -> taken.add(series.getName()));
    }
    plan.getTimetables()
        .forEach(timetable -> timetable.getRuns().forEach(run -> taken.add(run.getTrain())));
    return Wording.freeName(NAME, taken::contains);
  }

  /**
   * Adds the train, and a timetable with it beside the plan's others.
   *
   * @param timetable the one in which the slot was found, for all corridors
   */
  public static Timetable take(
      Plan plan, List<Schedule> timetable, SlotRequest request, Slot slot) {
    Line line =
        plan.getLines().stream()
            .filter(one -> one.getName().equals(slot.schedule().corridor().line()))
            .findFirst()
            .orElseThrow();
    PlannedTrain like =
        Trains.of(line).stream()
            .filter(one -> one.name().equals(request.like().name()))
            .findFirst()
            .orElseThrow();
    Train train = MareyFactory.eINSTANCE.createTrain();
    train.setName(request.name());
    train.setPattern(like.pattern());
    train.setWeight(like.weight());
    Station origin = like.calls().get(0).station();
    TrainCall first = call(origin);
    train.getCalls().add(first);
    for (TrainCall own : like.overrides()) {
      TrainCall call = own.getStation() == origin ? first : call(own.getStation());
      call.setMinRun(own.getMinRun());
      call.setMaxRun(own.getMaxRun());
      call.setMinDwell(own.getMinDwell());
      call.setMaxDwell(own.getMaxDwell());
      if (call != first
          && Stream.of(own.getMinRun(), own.getMaxRun(), own.getMinDwell(), own.getMaxDwell())
              .anyMatch(Objects::nonNull)) {
        train.getCalls().add(call);
      }
    }
    first.setEarliestDeparture(requested(slot));
    first.setLatestDeparture(request.window().to());
    line.getTrains().add(train);
    Timetable joined =
        Timetables.of(
            Wording.freeName(
                "With " + request.name(),
                plan.getTimetables().stream().map(Timetable::getName).toList()::contains),
            Origin.EDITED,
            timetable.stream()
                .map(
                    schedule ->
                        schedule.equals(request.like().schedule()) ? slot.schedule() : schedule)
                .toList());
    joined.setPlanFingerprint(Timetables.fingerprint(Snapshots.of(plan)));
    plan.getTimetables().add(joined);
    return joined;
  }

  /**
   * The slot lets the new train lose each tie of a fixed dispatch, but a plan lists series last.
   */
  private static int requested(Slot slot) {
    CorridorTrain added = slot.journey().train();
    Corridor corridor = slot.schedule().corridor();
    boolean tied =
        corridor.fixedDispatch()
            && corridor.trains().stream()
                .anyMatch(
                    other ->
                        other != added
                            && other.firstStation() == added.firstStation()
                            && other.requestedDeparture() == added.requestedDeparture());
    return added.requestedDeparture() + (tied ? 1 : 0);
  }

  private static TrainCall call(Station station) {
    TrainCall call = MareyFactory.eINSTANCE.createTrainCall();
    call.setStation(station);
    return call;
  }
}
