/** Reads the trips of a GTFS feed, and writes a timetable as a feed. */
package org.marey.io.published.gtfs;
