package org.marey.analysis.clash;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.marey.analysis.Inquiry;
import org.marey.analysis.Subnetwork;
import org.marey.solver.Status;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.NetworkTrain;

/** Narrows an infeasible network down to trains, then to limits, and then looks for loosenings. */
final class ClashFinder {
  private final Network whole;
  private final Inquiry inquiry;
  private final InfeasibleSubsets subsets;

  ClashFinder(Network whole, Inquiry inquiry) {
    this.whole = whole;
    this.inquiry = inquiry;
    subsets = new InfeasibleSubsets(inquiry);
  }

  Clash find() {
    inquiry.report("Finding the trains that clash", 0);
    Predicate<List<Integer>> isTimeBound = InfeasibleSubsets.isTimeBound(whole);
    List<List<Integer>> suspects =
        Subnetwork.workings(whole).stream()
            .filter(working -> whole.fixedDispatch() || isTimeBound.test(working))
            .sorted(
                Comparator.comparing((List<Integer> working) -> !isTimeBound.test(working))
                    .thenComparing(working -> whole.train(working.get(0)).requestedDeparture()))
            .toList();
    Network trains = only(subsets.shrink(suspects, this::only));
    inquiry.report("Finding the limits that clash", 0.4);
    List<Limit> limits = subsets.shrink(Limit.in(trains), kept -> Limit.keepOnly(trains, kept));
    inquiry.report("Finding the smallest change", 0.7);
    List<Loosening> loosenings = loosenings(trains, trains, limits);
    if (loosenings.isEmpty()) {
      // The same trains clash in further ways, which no single change resolves together.
      loosenings = loosenings(trains, Limit.keepOnly(trains, limits), limits);
    }
    return new Clash(trains, whole, limits, loosenings, subsets.isProven());
  }

  private Network only(List<List<Integer>> workings) {
    return Subnetwork.ofWorkings(whole, workings);
  }

  /** {@code inForce} has the same trains, with the limits against which a change is measured. */
  private List<Loosening> loosenings(Network trains, Network inForce, List<Limit> limits) {
    List<Limit> candidates = new ArrayList<>(limits);
    for (int train = 0; train < trains.trains().size(); train++) {
      candidates.add(new Limit(Limit.Kind.EARLIEST_DEPARTURE, train, 0));
    }
    List<Loosening> loosenings = new ArrayList<>();
    for (Limit limit : candidates) {
      leastLoosening(inForce, limit)
          .ifPresent(seconds -> loosenings.add(new Loosening(limit, seconds, Status.UNKNOWN)));
    }
    loosenings.sort(
        Comparator.comparing((Loosening loosening) -> !loosening.limit().hasValue())
            .thenComparing(Loosening::seconds));
    // These solves are of all trains, so they come last, when the changes are safe from a stop.
    loosenings.replaceAll(
        loosening ->
            new Loosening(
                loosening.limit(),
                loosening.seconds(),
                subsets.feasibility(
                    loosening.limit().within(whole, trains).loosen(whole, loosening.seconds()))));
    return loosenings;
  }

  private OptionalInt leastLoosening(Network trains, Limit limit) {
    IntPredicate resolves =
        seconds -> subsets.feasibility(limit.loosen(trains, seconds)).hasTimetable();
    if (!limit.hasValue()) {
      return resolves.test(0) ? OptionalInt.of(0) : OptionalInt.empty();
    }
    int tooLittle = 0;
    for (int end : stretchEnds(trains, limit)) {
      if (resolves.test(end)) {
        int enough = end;
        while (enough - tooLittle > 1) {
          // Most loosenings are small, so the steps grow from below before they halve.
          int middle = Math.min((tooLittle + enough) / 2, 4 * tooLittle + 64);
          if (resolves.test(middle)) {
            enough = middle;
          } else {
            tooLittle = middle;
          }
        }
        return OptionalInt.of(enough);
      }
      tooLittle = end;
    }
    return OptionalInt.empty();
  }

  /** Looser is never worse, except where an earlier request changes a fixed dispatch order. */
  private static Set<Integer> stretchEnds(Network trains, Limit limit) {
    int room = limit.room(trains);
    TreeSet<Integer> ends = new TreeSet<>(List.of(room));
    if (trains.fixedDispatch() && limit.kind() == Limit.Kind.EARLIEST_DEPARTURE) {
      for (NetworkTrain other : trains.trains()) {
        int lead = limit.value(trains) - other.requestedDeparture();
        ends.addAll(List.of(lead - 1, lead));
      }
    }
    return ends.subSet(0, false, Math.max(0, room), true);
  }
}
