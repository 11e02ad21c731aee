package org.marey.analysis.works;

import java.util.List;
import org.marey.analysis.disruption.Restrictions;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.Schedule;

/**
 * States what one kind of closure forbids. Each occupation of the closed place can keep clear of it
 * by being over before the period, by beginning after it, or in some kinds by a diversion.
 */
interface ClosureRule<O extends Occupation> {
  /** Without those that are under way when the closure becomes known, and may run on. */
  List<O> occupations();

  /** Those that break the rule at these times. */
  List<O> inTheWay(Schedule times);

  /** Whether the occupation can still be put off when the closure becomes known. */
  default boolean canWait(O occupation) {
    return true;
  }

  /** Whether the occupation has a way of taking place during the period. */
  default boolean canDivert(O occupation) {
    return false;
  }

  /** Makes it take that way. */
  default void divert(O occupation, Restrictions restrictions) {}

  /** The open network, with any rails that the diversions need. */
  default Network withDiversions(Network open) {
    return open;
  }

  /** As {@link #inTheWay}, for times that were solved with diversions and may have misused them. */
  default List<O> offenders(Schedule times) {
    return inTheWay(times);
  }
}
