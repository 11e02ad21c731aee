/** How a given delay, or random ones, spread through a timetable. */
package org.marey.analysis.disruption;
