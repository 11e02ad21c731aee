/** What differs between two timetables. */
package org.marey.analysis.changes;
