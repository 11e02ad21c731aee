/** The editor's pages that are tables: stations, patterns, series, trains and the timetable. */
package org.marey.ui.tables;
