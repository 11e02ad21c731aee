/** The wizards that read tables, GTFS feeds and printed timetables. */
package org.marey.ui.exchange.imports;
