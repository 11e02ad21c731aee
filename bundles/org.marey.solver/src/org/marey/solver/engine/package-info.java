/**
 * What an engine implements, the task that it is given, and how it reports timetables and bounds.
 */
package org.marey.solver.engine;
