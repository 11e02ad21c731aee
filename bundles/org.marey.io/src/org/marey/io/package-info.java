/** Plan and timetable tables. */
package org.marey.io;
