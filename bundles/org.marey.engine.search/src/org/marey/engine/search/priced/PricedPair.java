package org.marey.engine.search.priced;

import org.marey.solver.events.Encounter;

/** Two trains, the price of ignoring their conflicts, and what the search has decided of that. */
final class PricedPair {
  enum Choice {
    OPEN,
    KEPT,
    IGNORED
  }

  /** The lower of the two indices. */
  final int one;

  final int other;
  final double price;
  final Encounter encounter;
  Choice choice = Choice.OPEN;

  /** The level of the search that made the choice. */
  int chosenAt;

  PricedPair(int one, int other, double price, Encounter encounter) {
    this.one = one;
    this.other = other;
    this.price = price;
    this.encounter = encounter;
  }

  int partnerOf(int train) {
    return one + other - train;
  }
}
