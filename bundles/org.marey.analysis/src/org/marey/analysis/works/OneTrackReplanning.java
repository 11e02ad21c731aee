package org.marey.analysis.works;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.marey.analysis.Inquiry;
import org.marey.analysis.Period;
import org.marey.analysis.Solution;
import org.marey.analysis.TimeTransfer;
import org.marey.analysis.disruption.RemainingTimetable;
import org.marey.analysis.order.TimetableGraph;
import org.marey.solver.check.Checker;
import org.marey.solver.check.Violation;
import org.marey.solver.snapshot.FlatCrossing;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.NetworkCall;
import org.marey.solver.snapshot.Schedule;
import org.marey.solver.snapshot.Section;

/**
 * Plans around double sections that are worked as single. Each gets a single-track twin, and a
 * passage either takes the twin or waits for the end of the period. Passages that are not yet
 * decided keep the double track, which loosens the rules and so gives a true bound. The search
 * branches on those that then meet another in the period.
 */
final class OneTrackReplanning extends Replanning {
  /** Some decisions, and a bound on all times that keep them. */
  private record Node(Set<Passage> single, Set<Passage> waiting, long bound) {}

  private final Network network;
  private final Network twinned;
  private final List<Passage> passages;

  OneTrackReplanning(Works works, Period period, Inquiry inquiry) {
    super(works, period, inquiry);
    network = remaining.network();
    twinned = withTwins();
    // A train that is already on the track that closes, the backward one, runs on.
    passages =
        Passage.over(network, closure.sections()).stream()
            .filter(
                one ->
                    one.enters(timetable) >= knownAt
                        || network.section(one.end(network).section()).to()
                            == one.end(network).station())
            .sorted(Comparator.comparingInt(one -> one.enters(timetable)))
            .toList();
  }

  @Override
  List<Integer> inTheWay(Schedule times, TimetableGraph events) {
    return meeting(times).stream()
        .filter(one -> one.enters(timetable) >= knownAt)
        .map(one -> events.departure(one.train(), one.call() - 1))
        .toList();
  }

  @Override
  void improve(int shares) {
    Inquiry own = inquiry.share(shares);
    Set<Passage> planned =
        passages.stream()
            .filter(one -> one.fallsInto(period, timetable))
            .collect(Collectors.toSet());
    allOnOneTrack(new HashSet<>(planned), own);
    planned.removeIf(one -> one.canPrecede(period, timetable) || mayWait(one));
    PriorityQueue<Node> open = new PriorityQueue<>(Comparator.comparingLong(Node::bound));
    open.add(new Node(planned, Set.of(), timetable.delay()));
    long unexplored = Long.MAX_VALUE;
    while (!open.isEmpty() && open.peek().bound() < best().delay() && !own.isOver()) {
      unexplored = Math.min(unexplored, branch(open.remove(), open, own));
    }
    raiseBound(
        Math.min(
            Math.min(unexplored, best().delay()),
            open.isEmpty() ? unexplored : open.peek().bound()));
  }

  /** Good times first: whoever comes into the period takes the single track. */
  private void allOnOneTrack(Set<Passage> single, Inquiry own) {
    while (isOpen() && !own.isOver()) {
      Schedule times = solve(single, Set.of(), own).schedule();
      List<Passage> offenders = times == null ? null : offenders(times);
      if (offenders != null && offenders.isEmpty()) {
        offer(times);
      }
      if (offenders == null || !single.addAll(offenders)) {
        return;
      }
    }
  }

  /** Returns a bound on the times that the node has and its children do not cover. */
  private long branch(Node node, PriorityQueue<Node> open, Inquiry own) {
    Solution solved = solve(node.single(), node.waiting(), own);
    long bound = Math.max(node.bound(), solved.bound());
    if (solved.schedule() == null) {
      return solved.isSettled() ? Long.MAX_VALUE : bound;
    }
    List<Passage> offenders = offenders(solved.schedule());
    if (offenders.isEmpty()) {
      offer(solved.schedule());
    }
    Passage next =
        offenders.stream()
            .filter(one -> !node.single().contains(one) && !node.waiting().contains(one))
            .findFirst()
            .orElse(null);
    if (next == null) {
      return bound;
    }
    open.add(new Node(with(node.single(), next), node.waiting(), bound));
    if (mayWait(next)) {
      open.add(new Node(node.single(), with(node.waiting(), next), bound));
    }
    // To be through before the period is no child.
    return next.canPrecede(period, timetable) ? bound : Long.MAX_VALUE;
  }

  private boolean mayWait(Passage passage) {
    return passage.enters(timetable) >= knownAt
        && passage.costOfWaiting(period.to(), timetable) < addedDelay();
  }

  private Solution solve(Set<Passage> single, Set<Passage> waiting, Inquiry own) {
    Map<List<Integer>, UnaryOperator<NetworkCall>> changes = new HashMap<>();
    for (Passage passage : single) {
      changes.put(
          List.of(passage.train(), passage.call()),
          call ->
              new NetworkCall(
                  call.station(),
                  twin(call.section()),
                  call.limits(),
                  call.tracks(),
                  call.stopWeight(),
                  call.stopLoss()));
    }
    return remaining.solve(
        Passage.notBefore(RemainingTimetable.changing(twinned, changes), waiting, period.to()),
        best(),
        own,
        2);
  }

  /** Those that meet on the one track, or that have used the twin to pass a train of their way. */
  private List<Passage> offenders(Schedule times) {
    List<Passage> offenders = meeting(times);
    for (Violation broken : Checker.check(TimeTransfer.onto(network, times))) {
      passages.stream()
          .filter(
              one ->
                  broken.trains().contains(one.train())
                      && one.end(network).station() == broken.station())
          .forEach(offenders::add);
    }
    return offenders;
  }

  private List<Passage> meeting(Schedule times) {
    List<Passage> inside = passages.stream().filter(one -> one.fallsInto(period, times)).toList();
    return inside.stream()
        .filter(one -> inside.stream().anyMatch(other -> meet(one, other, times)))
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private boolean meet(Passage one, Passage other, Schedule times) {
    return one.end(network).section() == other.end(network).section()
        && one.end(network).station() != other.end(network).station()
        && network.areStrangers(one.train(), other.train())
        && other.enters(times) < free(one, times)
        && one.enters(times) < free(other, times);
  }

  private int free(Passage passage, Schedule times) {
    return passage.leaves(times) + network.station(passage.end(network).station()).clearance();
  }

  private int twin(int section) {
    return network.sections().size() + closure.sections().indexOf(section);
  }

  private Network withTwins() {
    List<Section> sections = new ArrayList<>(network.sections());
    for (int index : closure.sections()) {
      Section own = network.section(index);
      sections.add(
          new Section(
              "Twin " + index,
              own.from(),
              own.to(),
              true,
              own.block(),
              own.reversedAtFrom(),
              own.reversedAtTo()));
    }
    Function<Integer, List<Integer>> both =
        one -> closure.sections().contains(one) ? List.of(one, twin(one)) : List.of(one);
    List<FlatCrossing> crossings = new ArrayList<>();
    for (FlatCrossing old : network.crossings()) {
      for (int one : both.apply(old.section())) {
        for (int other : both.apply(old.otherSection())) {
          crossings.add(
              new FlatCrossing(old.station(), old.move(), one, old.otherMove(), other, old.gap()));
        }
      }
    }
    return new Network(
        network.stations(), sections, network.trains(), network.links(), crossings, false);
  }

  private static Set<Passage> with(Set<Passage> passages, Passage more) {
    Set<Passage> all = new HashSet<>(passages);
    all.add(more);
    return all;
  }
}
