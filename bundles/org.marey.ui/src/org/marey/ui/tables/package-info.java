/**
 * The editor's pages that are tables: stations, patterns, series, trains, links and the timetable.
 */
package org.marey.ui.tables;
