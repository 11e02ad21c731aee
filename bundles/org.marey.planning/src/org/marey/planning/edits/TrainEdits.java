package org.marey.planning.edits;

import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.marey.model.Line;
import org.marey.model.MareyFactory;
import org.marey.model.MareyPackage;
import org.marey.model.Plan;
import org.marey.model.Series;
import org.marey.model.SeriesException;
import org.marey.model.Station;
import org.marey.model.StoppingPattern;
import org.marey.model.Train;
import org.marey.model.TrainCall;
import org.marey.model.topology.Visit;
import org.marey.model.trains.PlannedTrain;
import org.marey.model.trains.Trains;
import org.marey.solver.snapshot.Schedule;

/** Changes one train, whether the plan lists it or a series yields it. */
public final class TrainEdits {
  private TrainEdits() {}

  /** A new train, named after the pattern, that asks to leave at that time. */
  public static Train add(StoppingPattern pattern, int departure) {
    Line line = (Line) pattern.eContainer();
    Train train = MareyFactory.eINSTANCE.createTrain();
    train.setName(Names.free(pattern.getName() + " 1", Names.ofServices(line)));
    train.setPattern(pattern);
    line.getTrains().add(train);
    call(train.getCalls(), start(pattern)).setEarliestDeparture(departure);
    return train;
  }

  /** A single train like this one under the next free name, so many seconds later, unpinned. */
  public static Train copy(PlannedTrain original, int seconds) {
    Line line = line(original);
    String wish = original.number() == 0 ? original.name() : original.service().getName() + " 1";
    Train train = single(original, Names.free(wish, Names.ofServices(line)));
    line.getTrains().add(train);
    unpin(Trains.of(train));
    shiftRequest(Trains.of(train), seconds);
    return train;
  }

  /** Removes a single train, or cancels one of a series. Its stored times and links go too. */
  public static void delete(PlannedTrain train) {
    Plan plan = Dependents.plan(line(train));
    TimetableEdits.runs(line(train)).stream()
        .filter(run -> run.getTrain().equals(train.name()))
        .forEach(TimetableEdits::remove);
    if (train.service() instanceof Series series) {
      SeriesEdits.exception(series, train.number()).setCancelled(true);
    } else {
      line(train).getTrains().remove(train.service());
    }
    Dependents.dropLinksOfLostTrains(plan);
  }

  /** Stored timetables follow. A train leaves its series, unless that is strict or linked. */
  public static void rename(PlannedTrain train, String typed) {
    Line line = line(train);
    String name = Names.checked("train", typed, train.name(), Names.ofServices(line));
    if (name.equals(train.name())) {
      return;
    }
    if (train.service() instanceof Series series
        && (series.isStrict()
            || Dependents.linkEnds(Dependents.plan(line))
                .anyMatch(end -> end.getService() == series))) {
      while (series.getTrainNames().size() < train.number()) {
        series.getTrainNames().add(MareyFactory.eINSTANCE.createTrainName());
      }
      TimetableEdits.keepingCurrent(
          line, () -> series.getTrainNames().get(train.number() - 1).setName(name));
    } else if (train.service() instanceof Series series) {
      line.getTrains().add(single(train, name));
      SeriesEdits.exception(series, train.number()).setCancelled(true);
    } else {
      TimetableEdits.keepingCurrent(line, () -> train.service().setName(name));
    }
    TimetableEdits.renameTrains(line, Map.of(train.name(), name));
  }

  /** Moves all its windows and pins. */
  public static void shiftRequest(PlannedTrain train, int seconds) {
    if (seconds == 0) {
      return;
    }
    TrainCall first = ownCall(train, 0);
    if (first.getEarliestDeparture() == null) {
      first.setEarliestDeparture(
          train.service() instanceof Series series ? Trains.departure(series, train.number()) : 0);
    }
    ownCalls(train).forEach(call -> shift(call, seconds));
    tidy(train);
  }

  /** Where the train keeps its window and its own limits for that call; made if need be. */
  public static TrainCall ownCall(PlannedTrain train, int place) {
    return call(ownCalls(train), Visit.of(train.pattern()).get(place));
  }

  /** The same for its first call at the station. */
  public static TrainCall ownCall(PlannedTrain train, Station station) {
    return call(ownCalls(train), station);
  }

  /** What a second of its delay counts. */
  public static void setWeight(PlannedTrain train, int weight) {
    if (train.service() instanceof Series series) {
      SeriesEdits.exception(series, train.number())
          .setWeight(weight == series.getWeight() ? null : weight);
      tidy(train);
    } else {
      train.service().setWeight(weight);
    }
  }

  /** Pins all its departures where the schedule has them, so that solving keeps them. */
  public static void pin(PlannedTrain train, Schedule schedule, int index) {
    List<Visit> visits = Visit.of(train.pattern());
    for (int place = 0; place < visits.size(); place++) {
      call(ownCalls(train), visits.get(place))
          .setPinnedDeparture(schedule.departureOfCall(index, place));
    }
  }

  /** Its windows hold again. */
  public static void unpin(PlannedTrain train) {
    ownCalls(train).forEach(call -> call.setPinnedDeparture(null));
    tidy(train);
  }

  /** Whether any of its departures is pinned. */
  public static boolean isPinned(PlannedTrain train) {
    return train.overrides().stream().anyMatch(call -> call.getPinnedDeparture() != null);
  }

  /** Allows the train only this track at a call, so that solving keeps it there. */
  public static void chooseTrack(PlannedTrain train, int call, int track) {
    ownCall(train, call).setUseTracks(List.of(track));
  }

  /** Whether a track has been chosen for the train anywhere. */
  public static boolean hasChosenTrack(PlannedTrain train) {
    return train.overrides().stream().anyMatch(TrainEdits::isChosenTrack);
  }

  /** Lets the solver choose the train's tracks again. */
  public static void releaseTracks(PlannedTrain train) {
    train.overrides().stream()
        .filter(TrainEdits::isChosenTrack)
        .forEach(own -> own.setUseTracks(null));
    tidy(train);
  }

  /** Drops what is stored for the train but says nothing. */
  public static void tidy(PlannedTrain train) {
    List<TrainCall> calls = ownCalls(train);
    if (train.service() instanceof Series series) {
      for (TrainCall call : calls) {
        if (Visit.of(call).equals(new Visit(start(train.pattern()), 1))
            && Integer.valueOf(Trains.departure(series, train.number()))
                .equals(call.getEarliestDeparture())) {
          call.setEarliestDeparture(null);
        }
      }
    }
    calls.removeIf(TrainEdits::saysNothing);
    if (train.service() instanceof Series series) {
      SeriesException exception = SeriesEdits.exception(series, train.number());
      if (calls.isEmpty() && !exception.isCancelled() && exception.getWeight() == null) {
        series.getExceptions().remove(exception);
      }
    }
  }

  /** Moves the window and the pin of one call. */
  public static void shift(TrainCall call, int seconds) {
    for (var time :
        List.of(
            MareyPackage.Literals.TRAIN_CALL__EARLIEST_DEPARTURE,
            MareyPackage.Literals.TRAIN_CALL__LATEST_DEPARTURE,
            MareyPackage.Literals.TRAIN_CALL__PINNED_DEPARTURE)) {
      if (call.eGet(time) instanceof Integer old) {
        if (old + seconds < 0) {
          throw new EditRefused("No train can leave before 00:00.");
        }
        call.eSet(time, old + seconds);
      }
    }
  }

  /** For the first call at the station. */
  static TrainCall call(List<TrainCall> calls, Station station) {
    return call(calls, new Visit(station, 1));
  }

  static TrainCall call(List<TrainCall> calls, Visit visit) {
    for (TrainCall call : calls) {
      if (Visit.of(call).equals(visit)) {
        return call;
      }
    }
    TrainCall call = visit.newCall();
    calls.add(call);
    return call;
  }

  static Station start(StoppingPattern pattern) {
    return pattern.getCalls().get(0).getStation();
  }

  private static List<TrainCall> ownCalls(PlannedTrain train) {
    return train.service() instanceof Series series
        ? SeriesEdits.exception(series, train.number()).getCalls()
        : ((Train) train.service()).getCalls();
  }

  private static Train single(PlannedTrain original, String name) {
    Train train = MareyFactory.eINSTANCE.createTrain();
    train.setName(name);
    train.setPattern(original.pattern());
    train.setWeight(original.weight());
    train.getCalls().addAll(EcoreUtil.copyAll(original.overrides()));
    TrainCall first = call(train.getCalls(), start(original.pattern()));
    if (first.getEarliestDeparture() == null && original.service() instanceof Series series) {
      first.setEarliestDeparture(Trains.departure(series, original.number()));
    }
    return train;
  }

  private static boolean isChosenTrack(TrainCall own) {
    return own.getUseTracks() != null && own.getUseTracks().size() == 1;
  }

  private static boolean saysNothing(EObject call) {
    return call.eClass().getEAllAttributes().stream()
        .filter(attribute -> attribute != MareyPackage.Literals.TRAIN_CALL__VISIT)
        .noneMatch(call::eIsSet);
  }

  /** By its pattern, since a train on the clipboard may have left its line. */
  private static Line line(PlannedTrain train) {
    if (train.pattern().eContainer() instanceof Line line) {
      return line;
    }
    throw new EditRefused("The pattern of " + train.name() + " is no longer in the plan.");
  }
}
