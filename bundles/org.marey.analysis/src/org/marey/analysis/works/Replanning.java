package org.marey.analysis.works;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import org.marey.analysis.Inquiry;
import org.marey.analysis.Period;
import org.marey.analysis.Solution;
import org.marey.analysis.disruption.DelayPropagation;
import org.marey.analysis.disruption.RemainingTimetable;
import org.marey.analysis.disruption.Restrictions;
import org.marey.analysis.order.TimetableGraph;
import org.marey.solver.snapshot.Schedule;

/**
 * Searches for the best times around one closure in one period, by branch and bound. A solve that
 * leaves some occupations of the closed place undecided gives a true bound. Where one of those then
 * breaks the rule, the search tries each way in which it could keep clear. It always has valid
 * times and a true bound, however soon it is stopped.
 */
final class Replanning<O extends Occupation> {
  /** How an occupation keeps clear of the closure. */
  private enum Choice {
    DIVERTED,
    AFTER,
    BEFORE
  }

  /** Some choices, and a bound on all times that keep them. */
  private record Node<O>(Map<O, Choice> choices, long bound) {}

  private final Schedule timetable;
  private final Period period;
  private final ClosureRule<O> rule;
  private final RemainingTimetable remaining;
  private final Map<Map<O, Choice>, Solution> solutions = new HashMap<>();
  private Schedule best;
  private long bound;

  /** Whether more time could not change what it has found. */
  private boolean exhausted;

  private Replanning(
      Works works, Period period, ClosureRule<O> rule, RemainingTimetable remaining) {
    timetable = works.timetable();
    this.period = period;
    this.rule = rule;
    this.remaining = remaining;
    best = allWaiting();
    Map<Integer, Long> ownLoss = new HashMap<>();
    forced()
        .forEach(
            (one, choice) ->
                ownLoss.merge(
                    one.train(),
                    choice == Choice.AFTER ? one.costOfWaiting(period.to(), timetable) : 0,
                    Math::max));
    bound = timetable.delay() + ownLoss.values().stream().mapToLong(Long::longValue).sum();
  }

  static Replanning<?> of(Works works, Period period, RemainingTimetable remaining) {
    ClosureRule<?> rule =
        switch (works.closure().kind()) {
          case SECTIONS -> ClosedSections.of(works, period);
          case ONE_TRACK -> new OneTrackWorking(works, period, remaining.network());
          case STATION_TRACK -> new ClosedTrack(works, period);
        };
    return new Replanning<>(works, period, rule, remaining);
  }

  Period period() {
    return period;
  }

  Schedule best() {
    return best;
  }

  long addedDelay() {
    return best.delay() - timetable.delay();
  }

  long leastAddedDelay() {
    return Math.min(bound, best.delay()) - timetable.delay();
  }

  boolean isOpen() {
    return leastAddedDelay() < addedDelay();
  }

  /** Looks for better times and a higher bound, within the inquiry's time. */
  void improve(Inquiry inquiry) {
    if (exhausted || !isOpen() || inquiry.isOver()) {
      return;
    }
    solutions.values().removeIf(solution -> !solution.isSettled());
    dive(inquiry);
    PriorityQueue<Node<O>> open = new PriorityQueue<>(Comparator.comparingLong(Node::bound));
    open.add(new Node<>(forced(), bound));
    long unexplored = best.delay();
    while (!open.isEmpty() && open.peek().bound() < best.delay() && !inquiry.isOver()) {
      unexplored = Math.min(unexplored, branch(open.remove(), open, inquiry));
    }
    bound =
        Math.max(bound, Math.min(unexplored, open.isEmpty() ? unexplored : open.peek().bound()));
    exhausted = !inquiry.isOver() && solutions.values().stream().allMatch(Solution::isSettled);
  }

  /** Finds good times first: whoever comes into the period is diverted, or else waits. */
  private void dive(Inquiry inquiry) {
    Map<O, Choice> choices = new HashMap<>();
    List<O> due =
        rule.occupations().stream().filter(one -> one.fallsInto(period, timetable)).toList();
    while (!choices.keySet().containsAll(due) && !inquiry.isOver()) {
      due.forEach(one -> choices.put(one, rule.canDivert(one) ? Choice.DIVERTED : Choice.AFTER));
      Schedule times = solve(choices, inquiry).schedule();
      due = times == null ? List.of() : offerOrRefuse(times);
    }
  }

  /** Returns a bound on the times that the node has and its children do not cover. */
  private long branch(Node<O> node, PriorityQueue<Node<O>> open, Inquiry inquiry) {
    Solution solved = solve(node.choices(), inquiry);
    long least = Math.max(node.bound(), solved.bound());
    if (solved.schedule() == null) {
      return solved.isSettled() ? Long.MAX_VALUE : least;
    }
    Optional<O> next =
        offerOrRefuse(solved.schedule()).stream()
            .filter(one -> !node.choices().containsKey(one))
            .min(Comparator.comparingInt(one -> one.begins(solved.schedule())));
    if (next.isEmpty()) {
      return least;
    }
    for (Choice choice : choices(next.get())) {
      Map<O, Choice> more = new HashMap<>(node.choices());
      more.put(next.get(), choice);
      open.add(new Node<>(more, least));
    }
    return Long.MAX_VALUE;
  }

  /** Those that are possible, and could be part of better times than the best so far. */
  private List<Choice> choices(O occupation) {
    List<Choice> choices = new ArrayList<>();
    if (rule.canDivert(occupation)) {
      choices.add(Choice.DIVERTED);
    }
    if (rule.canWait(occupation)
        && occupation.costOfWaiting(period.to(), timetable) < addedDelay()) {
      choices.add(Choice.AFTER);
    }
    // Nothing happens before its time.
    if (occupation.ends(timetable) <= period.from()) {
      choices.add(Choice.BEFORE);
    }
    return choices;
  }

  /** The occupations planned for the period that have no second choice. */
  private Map<O, Choice> forced() {
    Map<O, Choice> forced = new HashMap<>();
    for (O occupation : rule.occupations()) {
      if (occupation.fallsInto(period, timetable) && choices(occupation).size() < 2) {
        forced.put(occupation, rule.canDivert(occupation) ? Choice.DIVERTED : Choice.AFTER);
      }
    }
    return forced;
  }

  private Solution solve(Map<O, Choice> choices, Inquiry inquiry) {
    return solutions.computeIfAbsent(
        Map.copyOf(choices),
        unsolved -> {
          Restrictions restrictions = new Restrictions();
          for (O occupation : rule.occupations()) {
            Choice choice = choices.get(occupation);
            if (choice == Choice.DIVERTED) {
              rule.divert(occupation, restrictions);
            } else if (choice == Choice.AFTER) {
              occupation.beginNoSooner(period.to(), restrictions);
            } else if (choice == Choice.BEFORE) {
              occupation.endNoLater(period.from(), restrictions);
            }
          }
          return remaining.solveWithNoneEarly(
              restrictions.applyTo(rule.withDiversions(remaining.network())), best, inquiry, 2);
        });
  }

  /** Keeps the times if they are valid and the best so far. Returns what is wrong with them. */
  private List<O> offerOrRefuse(Schedule times) {
    List<O> offenders = rule.offenders(times);
    if (offenders.isEmpty() && times.delay() < best.delay()) {
      best = times;
    }
    return offenders;
  }

  /** Valid times without a solve: all orders are kept, and whoever is in the way waits. */
  private Schedule allWaiting() {
    DelayPropagation propagation = new DelayPropagation(timetable, 0);
    TimetableGraph events = propagation.events();
    int[] primary = new int[events.count()];
    Schedule times = timetable;
    for (List<O> due = rule.inTheWay(times); !due.isEmpty(); due = rule.inTheWay(times)) {
      due.stream()
          .filter(rule::canWait)
          .map(one -> one.firstEvent(events))
          .forEach(event -> primary[event] = period.to() - events.time(event));
      times = propagation.times(primary);
    }
    return times;
  }
}
