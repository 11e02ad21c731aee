/**
 * A task as whole times and yes-or-no choices, in a form that belongs to no library. The constraint
 * model and the MIP of a network are both written from it.
 *
 * <p>{@link org.marey.solver.choices.TimeWindows} limits the times. Within those limits, {@link
 * org.marey.solver.choices.OpenChoices} holds what is still open: who leads, who stops, and who
 * stands on which track.
 */
package org.marey.solver.choices;
