package org.marey.engine.search.legs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.marey.engine.search.proof.WorkBudget;
import org.marey.engine.search.tree.Suffixes;

/**
 * One thread's search for the best timetable of all trains under every limit. It follows only the
 * legs that the descent, without the longest dwells, cannot refute, and those are few.
 */
final class Realisation {
  private final Runs runs;
  private final Suffixes suffixes;
  private final Descent descent;
  private final Ledger ledger;
  private final Legs legs;
  private WorkBudget allowance;
  private long ceiling;

  /** The first course that the legs below the one in hand have changed. */
  private int changedFrom;

  Realisation(Runs runs, long[] suffixBound, Suffixes suffixes, Descent descent, Ledger ledger) {
    this.runs = runs;
    this.suffixes = suffixes;
    this.descent = descent;
    this.ledger = ledger;
    legs = new Legs(runs, suffixBound);
  }

  /** Offers the timetables below the ceiling. Returns a bound, unless the allowance ends first. */
  long search(long sought, WorkBudget granted) {
    ceiling = sought;
    allowance = granted;
    Course empty = new Course(runs);
    descent.outlook.assess(empty.situation, false);
    return search(empty);
  }

  private long search(Course course) {
    Situation situation = course.situation;

    course.tell(descent.outlook.delay);
    // The descent must not see the bounds of this ledger: it would pass them on as its own.
    descent.raise(situation, enough(course), allowance);
    ledger.recall(situation);
    if (situation.bound >= enough(course) || allowance.isOver()) {
      return course.delay + situation.bound;
    }
    Course kept = course.withinDwells();
    if (kept != course) {
      changedFrom = Math.min(changedFrom, course.changedFrom());
      if (kept == null) {
        return RemainingDelay.HOPELESS;
      }
      descent.outlook.assess(kept.situation, false);
      return search(kept);
    }
    if (situation.isClear()) {
      suffixes.offer(course.tail());
      return course.delay;
    }
    return extend(course);
  }

  private long extend(Course course) {
    Situation situation = course.situation;
    int changedBefore = changedFrom;
    changedFrom = Integer.MAX_VALUE;
    long situationsBefore = descent.situations();
    List<Course> next = new ArrayList<>();
    long least =
        course.delay
            + legs.offer(
                situation,
                enough(course),
                (train, from, to, times) -> next.add(course.then(train, from, to)));
    next.forEach(after -> descent.outlook.assess(after.situation, false));
    next.sort(Comparator.comparingLong(after -> after.delay + after.situation.bound));
    for (int index = 0; index < next.size() && !allowance.isOver(); index++) {
      least = Math.min(least, search(next.get(index)));
    }
    least = Math.max(least, course.delay + situation.bound);
    // A bound that rests on this course's own past says nothing of other courses.
    if (changedFrom > course.length && !allowance.isOver()) {
      situation.bound = Math.min(least - course.delay, RemainingDelay.HOPELESS);
      ledger.note(situation, false, 1 + descent.situations() - situationsBefore);
    }
    changedFrom = Math.min(changedFrom, changedBefore);
    return least;
  }

  private long enough(Course course) {
    return Math.min(ceiling, suffixes.delay(0)) - course.delay;
  }
}
