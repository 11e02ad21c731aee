package org.marey.analysis.clash;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.marey.analysis.Inquiry;
import org.marey.solver.Status;
import org.marey.solver.snapshot.Call;
import org.marey.solver.snapshot.Corridor;
import org.marey.solver.snapshot.CorridorTrain;

/**
 * Cuts a set that has no timetable down to one from which no member can go, by halving (Junker's
 * QuickXplain). A member goes only on a proof, so the result has no timetable even after a stop.
 */
public final class Shrinker {
  private final Inquiry inquiry;
  private boolean proven = true;

  /** All its solves belong to that inquiry. */
  public Shrinker(Inquiry inquiry) {
    this.inquiry = inquiry;
  }

  /**
   * Prefers the members that come first, and keeps their order.
   *
   * @param problem the corridor that some of the members make
   */
  public <T> List<T> shrink(List<T> members, Function<List<T>, Corridor> problem) {
    return needed(List.of(), true, members, problem);
  }

  /** Whether every solve so far came to an end. */
  public boolean isProven() {
    return proven;
  }

  /** Only latest departures can leave a corridor without a timetable. */
  static boolean hasDeadline(CorridorTrain train) {
    return train.calls().stream().anyMatch(Call::hasLatest);
  }

  Status feasibility(Corridor corridor) {
    List<CorridorTrain> pressed = corridor.trains().stream().filter(Shrinker::hasDeadline).toList();
    if (pressed.isEmpty()) {
      return Status.FEASIBLE;
    }
    // With free dispatch, the other trains can all run afterwards.
    Status status =
        inquiry.feasibility(corridor.fixedDispatch() ? corridor : corridor.withTrains(pressed));
    proven &= status != Status.UNKNOWN;
    return status;
  }

  private <T> List<T> needed(
      List<T> kept, boolean grown, List<T> open, Function<List<T>, Corridor> problem) {
    if (inquiry.isOver()) {
      proven = false;
      return open;
    }
    if (grown && feasibility(problem.apply(kept)) == Status.INFEASIBLE) {
      return List.of();
    }
    if (open.size() <= 1) {
      return open;
    }
    List<T> front = open.subList(0, open.size() / 2);
    List<T> back =
        needed(join(kept, front), true, open.subList(front.size(), open.size()), problem);
    return join(needed(join(kept, back), !back.isEmpty(), front, problem), back);
  }

  private static <T> List<T> join(List<T> one, List<T> other) {
    return Stream.concat(one.stream(), other.stream()).toList();
  }
}
