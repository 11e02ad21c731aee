package org.marey.engine.search.legs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import org.marey.engine.search.proof.WorkBudget;
import org.marey.engine.search.tree.SearchModel;
import org.marey.engine.search.tree.SuffixTimetable;
import org.marey.engine.search.tree.Suffixes;
import org.marey.solver.snapshot.Network;

/**
 * Builds a good timetable from the first train to the last, and keeps only the most promising
 * courses. Courses are compared when as many trains have finished, and as many legs were run since.
 * For one thread.
 */
public final class Beam {
  private static final int WORK_PER_COURSE = 1_500;

  /** No train starts out of turn if that alone raises the bound by this many headways. */
  private static final int REACH = 25;

  /** A leg that may follow a course; or, without a train, the course itself. */
  private record Offer(long promise, Course course, int train, int from, int to)
      implements Comparable<Offer> {
    @Override
    public int compareTo(Offer other) {
      return Long.compare(promise, other.promise);
    }
  }

  private final Runs runs;
  private final Suffixes suffixes;
  private final long[] suffixBound;
  private final long reach;
  private final RemainingDelay outlook;
  private final Legs legs;
  private final Ledger seen;
  private final Situation trial;
  private double harm;
  private long workAccounted;

  /** The model must {@link NestedLegSearch#suits suit}. */
  public Beam(SearchModel model, Suffixes suffixes) {
    this.suffixes = suffixes;
    runs = new Runs(model, false);
    suffixBound = new long[runs.trains + 1];
    reach =
        (long)
            (REACH
                * Arrays.stream(runs.sidings.headway).max().orElseThrow()
                * Arrays.stream(runs.weight).average().orElseThrow());
    outlook = new RemainingDelay(runs, suffixBound);
    legs = new Legs(runs, suffixBound);
    seen = new Ledger(runs);
    trial = new Situation(runs, runs.trains);
  }

  /**
   * Keeps {@code width} courses at each step. It finds nothing if all of them lead to dead ends, or
   * if the allowance ends first.
   *
   * @param harmOfTrains see {@link RemainingDelay#guess}
   */
  public Optional<SuffixTimetable> sweep(int width, double harmOfTrains, WorkBudget allowance) {
    harm = harmOfTrains;
    for (int first = runs.trains - 1; first >= 0; first--) {
      suffixBound[first] = Math.max(suffixBound[first + 1], suffixes.bound(first));
    }
    Course empty = new Course(runs);
    outlook.assess(empty.situation, false);
    List<Course> courses = List.of(empty);
    for (int finished = 0; finished < runs.trains; finished++) {
      List<Offer> finishing = new ArrayList<>();
      while (!courses.isEmpty()) {
        List<Offer> standing = new ArrayList<>();
        for (int index = 0; index < courses.size() && !allowance.isOver(); index++) {
          extend(courses.get(index), finishing, standing);
          account(allowance);
        }
        courses = best(standing, width, allowance);
      }
      courses = best(finishing, width, allowance);
    }
    return courses.stream().min(Comparator.comparingLong(course -> course.delay)).map(Course::tail);
  }

  private void extend(Course course, List<Offer> finishing, List<Offer> standing) {
    legs.offer(
        course.situation,
        course.situation.bound + reach,
        (train, from, to, times) -> {
          trial.follow(course.situation, train, from, to, times);
          long promise = course.delay + trial.paid + guess(trial);
          if (trial.bound < RemainingDelay.HOPELESS) {
            (trial.isFinishing() ? finishing : standing)
                .add(new Offer(promise, course, train, from, to));
          }
        });
  }

  private List<Course> best(List<Offer> offers, int width, WorkBudget allowance) {
    PriorityQueue<Offer> queue = new PriorityQueue<>(offers);
    List<Course> best = new ArrayList<>();
    seen.clear();
    while (best.size() < width && !queue.isEmpty() && !allowance.isOver()) {
      Offer offer = queue.poll();
      Course course = offer.course();
      long promise = offer.promise();
      if (offer.train() != Network.NO_TRAIN) {
        account(allowance);
        course = course.then(offer.train(), offer.from(), offer.to()).withinDwells();
        if (course == null) {
          continue;
        }
        promise = course.delay + guess(course.situation);
      }
      if (promise > offer.promise()) {
        queue.add(new Offer(promise, course, Network.NO_TRAIN, 0, 0));
      } else if (course.situation.isClear() || admits(course)) {
        best.add(course);
      }
    }
    return best;
  }

  private long guess(Situation situation) {
    outlook.assess(situation, false);
    return outlook.guess(situation, harm);
  }

  /**
   * Refuses a course if one already kept is no later and has no more delay. A train that can no
   * longer leave in time costs nothing so far, and such courses would crowd out all others.
   */
  private boolean admits(Course course) {
    Situation situation = course.situation;
    long bound = situation.bound;
    // The ledger keeps high values, so it is given the delay that is left to spend.
    long spare = RemainingDelay.HOPELESS - course.delay;
    situation.bound = spare - 1;
    seen.recall(situation);
    boolean admitted = situation.bound < spare && course.canClear();
    if (admitted) {
      situation.bound = spare;
      seen.note(situation, false, 1);
    }
    situation.bound = bound;
    return admitted;
  }

  private void account(WorkBudget allowance) {
    allowance.spend(WORK_PER_COURSE + outlook.work() - workAccounted);
    workAccounted = outlook.work();
  }
}
