package org.marey.analysis.clash;

import java.util.Set;
import org.marey.analysis.Inquiry;
import org.marey.analysis.answer.TrainKey;
import org.marey.solver.snapshot.Network;

/**
 * Names trains that cannot all run, but can without any one of them.
 *
 * @param proven whether it is known that none of them can be left out
 */
public record ClashingTrains(Set<TrainKey> trains, boolean proven) {
  /** For a network that is known to have no timetable. */
  public static ClashingTrains in(Network infeasible, Inquiry inquiry) {
    return new ClashFinder(infeasible, inquiry).findTrains();
  }
}
