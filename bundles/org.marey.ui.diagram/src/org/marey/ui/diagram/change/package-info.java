/** Turns a gesture in a chart into a change of the plan or its timetable. */
package org.marey.ui.diagram.change;
