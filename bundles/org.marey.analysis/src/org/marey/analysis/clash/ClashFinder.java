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

/** Narrows an infeasible network down to trains, then to limits, and then looks for cures. */
final class ClashFinder {
  private final Network whole;
  private final Inquiry inquiry;
  private final Shrinker shrinker;

  ClashFinder(Network whole, Inquiry inquiry) {
    this.whole = whole;
    this.inquiry = inquiry;
    shrinker = new Shrinker(inquiry);
  }

  Clash find() {
    inquiry.report("Finding the trains that clash", 0);
    Predicate<List<Integer>> pressed = Shrinker.pressed(whole);
    List<List<Integer>> suspects =
        Subnetwork.workings(whole).stream()
            .filter(working -> whole.fixedDispatch() || pressed.test(working))
            .sorted(
                Comparator.comparing((List<Integer> working) -> !pressed.test(working))
                    .thenComparing(working -> whole.train(working.get(0)).requestedDeparture()))
            .toList();
    Network trains = only(shrinker.shrink(suspects, this::only));
    inquiry.report("Finding the limits that clash", 0.4);
    List<Limit> limits = shrinker.shrink(Limit.in(trains), kept -> Limit.keepOnly(trains, kept));
    inquiry.report("Finding the smallest change", 0.7);
    List<Cure> cures = cures(trains, trains, limits);
    if (cures.isEmpty()) {
      // The same trains clash in further ways, which no single change resolves together.
      cures = cures(trains, Limit.keepOnly(trains, limits), limits);
    }
    return new Clash(trains, whole, limits, cures, shrinker.isProven());
  }

  private Network only(List<List<Integer>> workings) {
    return Subnetwork.ofWorkings(whole, workings);
  }

  /** {@code inForce} has the same trains, with the limits against which a change is measured. */
  private List<Cure> cures(Network trains, Network inForce, List<Limit> limits) {
    List<Limit> candidates = new ArrayList<>(limits);
    for (int train = 0; train < trains.trains().size(); train++) {
      candidates.add(new Limit(Limit.Kind.EARLIEST_DEPARTURE, train, 0));
    }
    List<Cure> cures = new ArrayList<>();
    for (Limit limit : candidates) {
      leastLoosening(inForce, limit)
          .ifPresent(seconds -> cures.add(new Cure(limit, seconds, Status.UNKNOWN)));
    }
    cures.sort(
        Comparator.comparing((Cure cure) -> !cure.limit().hasValue()).thenComparing(Cure::seconds));
    // These solves are of all trains, so they come last, when the changes are safe from a stop.
    cures.replaceAll(
        cure ->
            new Cure(
                cure.limit(),
                cure.seconds(),
                shrinker.feasibility(
                    cure.limit().within(whole, trains).loosen(whole, cure.seconds()))));
    return cures;
  }

  private OptionalInt leastLoosening(Network trains, Limit limit) {
    IntPredicate resolves =
        seconds -> shrinker.feasibility(limit.loosen(trains, seconds)).hasTimetable();
    if (!limit.hasValue()) {
      return resolves.test(0) ? OptionalInt.of(0) : OptionalInt.empty();
    }
    int tooLittle = 0;
    for (int end : stretchEnds(trains, limit)) {
      if (resolves.test(end)) {
        int enough = end;
        while (enough - tooLittle > 1) {
          // Most cures are small, so the steps grow from below before they halve.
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
