package org.marey.analysis.clash;

import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.marey.analysis.Inquiry;
import org.marey.analysis.Subnetwork;
import org.marey.solver.Status;
import org.marey.solver.snapshot.Link;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.NetworkCall;

/**
 * Cuts a set that has no timetable down to one from which no member can go, by halving (Junker's
 * QuickXplain). A member goes only on a proof, so the result has no timetable even after a stop.
 */
final class InfeasibleSubsets {
  private final Inquiry inquiry;
  private boolean proven = true;

  /** All its solves belong to that inquiry. */
  InfeasibleSubsets(Inquiry inquiry) {
    this.inquiry = inquiry;
  }

  /**
   * Prefers the members that come first, and keeps their order.
   *
   * @param clashes whether some of the members are proven to have no timetable, as all of them are
   */
  <T> List<T> shrink(List<T> members, Predicate<List<T>> clashes) {
    return needed(List.of(), true, members, clashes);
  }

  /** False, too, where the solve did not come to an end. */
  boolean isInfeasible(Network network) {
    return feasibility(network) == Status.INFEASIBLE;
  }

  /** Whether every solve so far came to an end. */
  boolean isProven() {
    return proven;
  }

  /**
   * Whether anything keeps a working from running after all others, as late as need be. Without a
   * fixed dispatch, only such workings can clash.
   */
  static Predicate<List<Integer>> isTimeBound(Network network) {
    BitSet bound = new BitSet();
    for (Link link : network.links()) {
      boolean namesTracks =
          link.kind() == Link.Kind.TURN
              && !network.train(link.train()).call(link.call()).tracks().isEmpty();
      if (link.kind() != Link.Kind.TURN || link.hasMax() || namesTracks) {
        bound.set(link.train());
        bound.set(link.toTrain());
      }
    }
    Predicate<NetworkCall> strict =
        call ->
            call.limits().hasLatest()
                || call.limits().minDwell() > 0 && call.stopLoss() > call.limits().maxDwell();
    return working ->
        working.stream()
            .anyMatch(
                train ->
                    bound.get(train) || network.train(train).calls().stream().anyMatch(strict));
  }

  Status feasibility(Network network) {
    List<List<Integer>> isTimeBound =
        Subnetwork.workings(network).stream().filter(isTimeBound(network)).toList();
    if (network.trains().isEmpty()
        || isTimeBound.isEmpty() && (!network.fixedDispatch() || network.links().isEmpty())) {
      return Status.FEASIBLE;
    }
    Status status =
        inquiry.feasibility(
            network.fixedDispatch() ? network : Subnetwork.ofWorkings(network, isTimeBound));
    proven &= status != Status.UNKNOWN;
    return status;
  }

  private <T> List<T> needed(
      List<T> kept, boolean grown, List<T> open, Predicate<List<T>> clashes) {
    if (inquiry.isOver()) {
      proven = false;
      return open;
    }
    if (grown && clashes.test(kept)) {
      return List.of();
    }
    if (open.size() <= 1) {
      return open;
    }
    List<T> front = open.subList(0, open.size() / 2);
    List<T> back =
        needed(join(kept, front), true, open.subList(front.size(), open.size()), clashes);
    return join(needed(join(kept, back), !back.isEmpty(), front, clashes), back);
  }

  private static <T> List<T> join(List<T> one, List<T> other) {
    return Stream.concat(one.stream(), other.stream()).toList();
  }
}
