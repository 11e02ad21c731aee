/** GTFS feeds and printed timetables. */
package org.marey.io.published;
