/**
 * Dispatching problems in which each train chooses its route, as DISPLIB states them: the problem,
 * its solutions and their checker, what an engine must offer, and the solver that runs one.
 */
package org.marey.solver.routing;
