/** The commands solve and check, and their reports. */
package org.marey.cli.timetable;
