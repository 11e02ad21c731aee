/** Shortcuts, a first timetable and a bound that hold only on one direction of a plain line. */
package org.marey.engine.search.corridor;
