package org.marey.engine.search.legs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.marey.engine.search.corridor.CorridorEvents;
import org.marey.engine.search.tree.SuffixTimetable;
import org.marey.solver.snapshot.Network;

/**
 * The legs run so far, at times that keep every limit. A train that would stand too long must have
 * arrived later, so a new leg can put off earlier ones.
 */
final class Course {
  final Situation situation;

  /** Of the finished trains. */
  final long delay;

  final int length;

  private final Runs runs;
  private final Course before;
  private final int from;
  private final int to;
  private final int[] times;

  /** The length of the first course whose times {@link #withinDwells} has changed. */
  private int changedFrom;

  /** No legs yet. */
  Course(Runs runs) {
    this.runs = runs;
    situation = new Situation(runs, 0);
    before = null;
    delay = 0;
    length = 0;
    from = 0;
    to = -1;
    times = new int[0];
  }

  private Course(Course before, int train, int from, int to, int[] times) {
    this.before = before;
    this.from = from;
    this.to = to;
    this.times = times;
    runs = before.runs;
    situation = new Situation(runs, runs.trains);
    situation.follow(before.situation, train, from, to, times);
    delay = before.delay + situation.paid;
    length = before.length + 1;
    changedFrom = length;
  }

  int changedFrom() {
    return changedFrom;
  }

  /** With one of the legs that can come next. Its train may have stood too long before it. */
  Course then(int train, int start, int end) {
    return run(train, start, end, -Runs.NEVER);
  }

  /** The same legs at times at which that train has not, or null if there are none. */
  Course withinDwells() {
    return excess() <= 0 ? this : putOff();
  }

  /** Whether the trains that stand can still all finish, the furthest first. */
  boolean canClear() {
    Course course = this;
    for (int slot = runs.sidings.slots() - 1, station = runs.sidings.stations - 1;
        slot >= 0 && course != null;
        slot--) {
      station -= slot < runs.sidings.start[station] ? 1 : 0;
      int train = situation.places.standing[slot];
      if (train != Network.NO_TRAIN) {
        course = course.then(train, 2 * station + 1, runs.last[train]);
        course = course == null ? null : course.withinDwells();
      }
    }
    return course != null;
  }

  /** Writes down the delay of each finished train. */
  void tell(long[] delays) {
    for (Course leg = this; leg.before != null; leg = leg.before) {
      if (leg.situation.isFinishing()) {
        delays[leg.situation.train] = leg.situation.paid;
      }
    }
  }

  /** The timetable of a course in which all trains have finished. */
  SuffixTimetable tail() {
    CorridorEvents events = runs.model.shortcuts().events();
    int[] all = new int[events.count()];
    for (Course leg = this; leg.before != null; leg = leg.before) {
      int train = leg.situation.train;
      int event = events.at(train, leg.from);
      System.arraycopy(leg.times, leg.from, all, event, leg.to - leg.from + 1);
      if (leg.from == runs.first[train] && event > events.first(train)) {
        all[event - 1] = all[event] - events.maxGap(event - 1);
      }
    }
    return new SuffixTimetable(0, runs.trains, all, SuffixTimetable.empty(runs.model), delay);
  }

  private Course run(int train, int start, int end, int notBefore) {
    int[] leg = new int[runs.points];
    if (situation.runOn(train, start, leg) < end || notBefore > runs.ceiling[train][end]) {
      return null;
    }
    situation.slowDown(train, start, end, Math.max(leg[end], notBefore), leg, leg);
    return new Course(this, train, start, end, leg);
  }

  /** The leg before this one of the same train, or null. */
  private Course arrival() {
    if (before == null || from == runs.first[situation.train]) {
      return null;
    }
    Course leg = before;
    while (leg.situation.train != situation.train) {
      leg = leg.before;
    }
    return leg;
  }

  /** By how much the train stood too long before this leg. */
  private int excess() {
    Course arrival = arrival();
    return arrival == null
        ? 0
        : times[from] - arrival.times[from - 1] - runs.maxGap[situation.train][from - 1];
  }

  /**
   * Puts off each arrival that is too early and runs the later legs again, until none is. A round
   * more than there are such arrivals means that one of them puts off itself.
   */
  private Course putOff() {
    Course course = this;
    BitSet late = new BitSet();
    int[] notBefore = new int[length + 1];
    Arrays.fill(notBefore, -Runs.NEVER);
    int first = length;
    for (int round = 1; course != null; round++) {
      int again = length;
      for (Course leg = course; leg.length >= first; leg = leg.before) {
        int excess = leg.excess();
        if (excess > 0) {
          Course arrival = leg.arrival();
          notBefore[arrival.length] = arrival.times[arrival.to] + excess;
          late.set(arrival.length);
          again = Math.min(again, arrival.length);
        }
      }
      if (again == length) {
        return course;
      }
      changedFrom = Math.min(changedFrom, again);
      first = again;
      course = round > late.cardinality() ? null : course.rerun(first, notBefore);
    }
    return null;
  }

  private Course rerun(int first, int[] notBefore) {
    List<Course> legs = new ArrayList<>();
    Course course = this;
    for (; course.length >= first; course = course.before) {
      legs.add(course);
    }
    Collections.reverse(legs);
    for (int index = 0; index < legs.size() && course != null; index++) {
      Course leg = legs.get(index);
      int end = Math.max(leg.times[leg.to], notBefore[leg.length]);
      course = course.run(leg.situation.train, leg.from, leg.to, end);
    }
    return course;
  }
}
