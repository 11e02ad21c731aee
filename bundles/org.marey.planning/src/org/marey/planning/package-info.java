/**
 * Copies a plan into the solver's snapshot, and carries times between schedules and stored
 * timetables.
 */
package org.marey.planning;
