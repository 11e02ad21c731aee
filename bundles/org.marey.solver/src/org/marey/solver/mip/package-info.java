/**
 * Turns a task into a model for a general solver, and that solver's answer into a schedule.
 *
 * <p>{@link org.marey.solver.mip.SearchSpace} finds a first schedule and the time windows. {@link
 * org.marey.solver.mip.EventMip} is the published method's MIP on a corridor, and its extension to
 * every rule of a network. A {@link org.marey.solver.mip.MipEngine} only has to solve a {@link
 * org.marey.solver.mip.Mip}.
 */
package org.marey.solver.mip;
