package org.marey.analysis.clash;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.marey.analysis.Inquiry;
import org.marey.analysis.Subnetwork;
import org.marey.analysis.answer.TrainKey;
import org.marey.solver.Status;
import org.marey.solver.snapshot.Link;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.NetworkTrain;

/**
 * Narrows an infeasible network down to workings, then to their trains and links, then to limits,
 * and then looks for the least change to each limit.
 */
final class ClashFinder {
  /** A train or a link, by its index. */
  private record Member(boolean link, int index) {}

  private final Network whole;
  private final Inquiry inquiry;
  private final InfeasibleSubsets subsets;

  ClashFinder(Network whole, Inquiry inquiry) {
    this.whole = whole;
    this.inquiry = inquiry;
    subsets = new InfeasibleSubsets(inquiry);
  }

  ClashingTrains findTrains() {
    Network trains = neededWorkings();
    Set<TrainKey> keys =
        indices(neededMembers(trains), false).stream()
            .map(trains::train)
            .map(TrainKey::of)
            .collect(Collectors.toSet());
    return new ClashingTrains(keys, subsets.isProven());
  }

  private Network neededWorkings() {
    Predicate<List<Integer>> isTimeBound = InfeasibleSubsets.isTimeBound(whole);
    List<List<Integer>> suspects =
        Subnetwork.workings(whole).stream()
            .filter(working -> whole.fixedDispatch() || isTimeBound.test(working))
            .sorted(
                Comparator.comparing((List<Integer> working) -> !isTimeBound.test(working))
                    .thenComparing(working -> whole.train(working.get(0)).requestedDeparture()))
            .toList();
    return only(subsets.shrink(suspects, some -> subsets.isInfeasible(only(some))));
  }

  Clash find() {
    inquiry.report("Finding the trains that clash", 0);
    Network trains = neededWorkings();
    List<Member> members = neededMembers(trains);
    inquiry.report("Finding the limits that clash", 0.4);
    List<Limit> limits =
        subsets.shrink(limitsOf(trains, members), kept -> clashes(trains, members, kept));
    inquiry.report("Finding the smallest change", 0.7);
    List<Integer> named = indices(members, false);
    List<Loosening> loosenings = loosenings(trains, trains, named, limits);
    if (loosenings.isEmpty()) {
      // The same trains clash in further ways, which no single change resolves together.
      loosenings = loosenings(trains, Limit.keepOnly(trains, limits), named, limits);
    }
    return new Clash(
        trains, whole, named, indices(members, true), limits, loosenings, subsets.isProven());
  }

  private Network only(List<List<Integer>> workings) {
    return Subnetwork.ofWorkings(whole, workings);
  }

  /** Of workings none of which can be left out as a whole. */
  private List<Member> neededMembers(Network workings) {
    List<Member> members =
        Stream.concat(
                IntStream.range(0, workings.trains().size())
                    .mapToObj(one -> new Member(false, one)),
                IntStream.range(0, workings.links().size()).mapToObj(one -> new Member(true, one)))
            .toList();
    // Dropping a turn also ends its exemptions, so a member that was needed may cease to be.
    for (int before = 0; members.size() != before && !workings.links().isEmpty(); ) {
      before = members.size();
      members = subsets.shrink(members, some -> clashes(workings, some, limitsOf(workings, some)));
    }
    return members;
  }

  /**
   * Whether these members have no timetable under these limits alone. A turn exempts its trains
   * from some rules, so where one is dropped, the limits must clash in the whole workings too.
   */
  private boolean clashes(Network workings, List<Member> members, List<Limit> limits) {
    Network limited = Limit.keepOnly(workings, limits);
    List<Link> links = indices(members, true).stream().map(limited.links()::get).toList();
    Network alone =
        Subnetwork.of(limited.withTrains(limited.trains(), links), indices(members, false));
    return subsets.isInfeasible(alone)
        && (turns(alone) == turns(workings) || subsets.isInfeasible(limited));
  }

  private static long turns(Network network) {
    return network.links().stream().filter(link -> link.kind() == Link.Kind.TURN).count();
  }

  private static List<Limit> limitsOf(Network workings, List<Member> members) {
    Set<Integer> trains = Set.copyOf(indices(members, false));
    Set<Integer> links = new HashSet<>(indices(members, true));
    links.removeIf(
        link ->
            !trains.contains(workings.links().get(link).train())
                || !trains.contains(workings.links().get(link).toTrain()));
    return Limit.in(workings).stream()
        .filter(limit -> limit.isInForce(workings))
        .filter(
            limit ->
                limit.kind() == Limit.Kind.DISPATCH
                    || (limit.isOfLink() ? links : trains).contains(limit.owner()))
        .toList();
  }

  private static List<Integer> indices(List<Member> members, boolean links) {
    return members.stream().filter(member -> member.link() == links).map(Member::index).toList();
  }

  /** {@code inForce} has the same trains, with the limits against which a change is measured. */
  private List<Loosening> loosenings(
      Network trains, Network inForce, List<Integer> named, List<Limit> limits) {
    List<Limit> candidates = new ArrayList<>(limits);
    for (int train : named) {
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
