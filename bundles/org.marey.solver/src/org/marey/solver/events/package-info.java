/**
 * A network as the engines and the analyses see it. Each arrival and departure is an event, and
 * each rule is a least distance between two events, or a choice between such distances.
 *
 * <ul>
 *   <li>{@link org.marey.solver.events.Events} numbers the events and holds what is true in any
 *       timetable.
 *   <li>{@link org.marey.solver.events.Resources} says what trains compete for, and {@link
 *       org.marey.solver.events.Encounter} turns that into the choices between two trains.
 *   <li>{@link org.marey.solver.events.TrackDealer} gives the trains at a station their tracks.
 *   <li>{@link org.marey.solver.events.KeptOrders} reads the choices back from a timetable.
 *   <li>{@link org.marey.solver.events.Precedences} and {@link org.marey.solver.events.EventGraph}
 *       find the earliest times, at once or step by step.
 * </ul>
 *
 * <p>The checker uses none of this.
 */
package org.marey.solver.events;
