/**
 * Dispatching problems in which each train chooses its route, as DISPLIB states them: the problem,
 * its solutions, and what an engine must offer to solve one.
 */
package org.marey.solver.routing;
