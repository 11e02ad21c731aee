/** Which trains and limits leave a plan without a timetable, and what would cure that. */
package org.marey.analysis.clash;
