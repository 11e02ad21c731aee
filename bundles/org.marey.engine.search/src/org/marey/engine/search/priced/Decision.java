package org.marey.engine.search.priced;

/** One way out of a conflict: a branch of the search. */
sealed interface Decision {
  PricedPair pair();

  /** One of the two is ahead throughout a block of their encounter. */
  record Lead(PricedPair pair, int block, boolean oneLeads) implements Decision {}

  /** One of the two departs, and its track is free again, before the other arrives. */
  record FreeTrack(PricedPair pair, int departure, int arrival, int headway) implements Decision {}

  /** The two trains ignore each other everywhere, at their price. */
  record Ignore(PricedPair pair) implements Decision {}
}
