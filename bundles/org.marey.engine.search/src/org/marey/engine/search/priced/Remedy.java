package org.marey.engine.search.priced;

/** One way out of a conflict: a branch of the search. */
sealed interface Remedy {
  Pair pair();

  /** The leader is ahead of its partner throughout the block. */
  record Lead(Pair pair, int leader, Pair.Block block) implements Remedy {}

  /** The leader has given up its track before its partner arrives. */
  record Clear(Pair pair, int leader, int station) implements Remedy {}

  /** The two trains ignore each other everywhere, at their price. */
  record Ignore(Pair pair) implements Remedy {}
}
