/** How much of a line a timetable uses, and which change would save most delay. */
package org.marey.analysis.capacity;
