package org.marey.engine.search;

import org.marey.engine.search.tree.Goal;
import org.marey.engine.search.tree.SuffixTimetable;

/** The small searches by which {@link Annealing} goes from one timetable to the next. */
interface Moves {
  /** Searches near a timetable of all trains for a better one, or one at most so much worse. */
  Goal make(SuffixTimetable current, long leeway);

  /** How many moves a round has, after so many rounds since the last start. */
  int roundLength(int rounds);

  /** The worsening that a round typically accepts at first, in mean delays of one train. */
  double heat();
}
