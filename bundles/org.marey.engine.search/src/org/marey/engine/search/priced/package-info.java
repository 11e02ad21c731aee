/**
 * Solves the subproblem of the Lagrangian bound on a corridor: the least delay when any two trains
 * may ignore each other for a price. It branches on the same encounters and event graph as the main
 * search, but has its own tree, because its costs are fractions and each pair has a third branch.
 */
package org.marey.engine.search.priced;
