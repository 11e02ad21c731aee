/**
 * The problem in which two trains may ignore each other for a price. Through it, the Lagrangian
 * bound uses the search without depending on its bundle.
 */
package org.marey.solver.priced;
