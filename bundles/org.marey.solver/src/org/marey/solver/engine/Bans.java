package org.marey.solver.engine;

/** The overtakes that the chosen rules forbid in one corridor or network. Any thread may ask. */
@FunctionalInterface
public interface Bans {
  /** Forbids nothing. */
  Bans NONE = (overtaken, overtaker, station) -> false;

  /**
   * Whether {@code overtaker} may not arrive after {@code overtaken} and leave before it. Always
   * false unless both come in over the same section; see {@link
   * org.marey.solver.snapshot.Overtake#isPossible}.
   */
  boolean forbids(int overtaken, int overtaker, int station);
}
