package org.marey.solver.events;

/** Takes precedences between events. */
@FunctionalInterface
public interface Arcs {
  /** The head is at least {@code length} seconds after the tail. The length may be negative. */
  void add(int tail, int head, int length);
}
