package org.marey.analysis.clash;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.marey.analysis.Inquiry;
import org.marey.solver.snapshot.Corridor;
import org.marey.solver.snapshot.CorridorTrain;

/** Narrows an infeasible corridor down to trains, then to limits, and then looks for cures. */
final class ClashFinder {
  private final Corridor whole;
  private final Inquiry inquiry;
  private final Shrinker shrinker;

  ClashFinder(Corridor whole, Inquiry inquiry) {
    this.whole = whole;
    this.inquiry = inquiry;
    shrinker = new Shrinker(inquiry);
  }

  Clash find() {
    inquiry.report("Finding the trains that clash", 0);
    List<Integer> suspects =
        IntStream.range(0, whole.trains().size())
            .boxed()
            .filter(train -> whole.fixedDispatch() || Shrinker.hasDeadline(whole.train(train)))
            .sorted(
                Comparator.comparing((Integer train) -> !Shrinker.hasDeadline(whole.train(train)))
                    .thenComparing(train -> whole.train(train).requestedDeparture()))
            .toList();
    List<Integer> chosen = shrinker.shrink(suspects, this::only).stream().sorted().toList();
    Corridor trains = only(chosen);
    inquiry.report("Finding the limits that clash", 0.4);
    List<Limit> limits = shrinker.shrink(Limit.in(trains), kept -> Limit.keepOnly(trains, kept));
    inquiry.report("Finding the smallest change", 0.7);
    List<Cure> cures = cures(trains, limits, chosen);
    if (cures.isEmpty()) {
      // The same trains clash in further ways, which no single change resolves together.
      cures = cures(Limit.keepOnly(trains, limits), limits, chosen);
    }
    return new Clash(trains, limits, cures, shrinker.isProven());
  }

  /** In plan order, which breaks the ties of a fixed dispatch. */
  private Corridor only(List<Integer> trains) {
    return whole.withTrains(trains.stream().sorted().map(whole::train).toList());
  }

  private List<Cure> cures(Corridor trains, List<Limit> limits, List<Integer> indices) {
    List<Limit> candidates = new ArrayList<>(limits);
    for (int train = 0; train < indices.size(); train++) {
      candidates.add(
          new Limit(Limit.Kind.EARLIEST_DEPARTURE, train, trains.train(train).firstStation()));
    }
    List<Cure> cures = new ArrayList<>();
    for (Limit limit : candidates) {
      leastLoosening(trains, limit)
          .ifPresent(
              seconds -> {
                Limit inWhole =
                    limit.train() < 0
                        ? limit
                        : new Limit(limit.kind(), indices.get(limit.train()), limit.station());
                cures.add(
                    new Cure(limit, seconds, shrinker.feasibility(inWhole.loosen(whole, seconds))));
              });
    }
    cures.sort(
        Comparator.comparing((Cure cure) -> cure.limit().kind() == Limit.Kind.DISPATCH)
            .thenComparing(Cure::seconds));
    return cures;
  }

  private OptionalInt leastLoosening(Corridor trains, Limit limit) {
    IntPredicate resolves =
        seconds -> shrinker.feasibility(limit.loosen(trains, seconds)).hasTimetable();
    if (limit.kind() == Limit.Kind.DISPATCH) {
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
  private static Set<Integer> stretchEnds(Corridor trains, Limit limit) {
    int room = limit.room(trains);
    TreeSet<Integer> ends = new TreeSet<>(List.of(room));
    if (trains.fixedDispatch() && limit.kind() == Limit.Kind.EARLIEST_DEPARTURE) {
      for (CorridorTrain other : trains.trains()) {
        int lead = limit.value(trains) - other.requestedDeparture();
        ends.addAll(List.of(lead - 1, lead));
      }
    }
    return ends.subSet(0, false, Math.max(0, room), true);
  }
}
