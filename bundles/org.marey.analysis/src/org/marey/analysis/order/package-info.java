/** The precedences between the events of a timetable whose orders are fixed. */
package org.marey.analysis.order;
