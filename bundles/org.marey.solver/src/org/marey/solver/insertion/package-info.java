/** Builds a first timetable by inserting trains one at a time, for the engines to start from. */
package org.marey.solver.insertion;
