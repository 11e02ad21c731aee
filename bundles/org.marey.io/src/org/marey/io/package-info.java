/** Reads and writes plans and timetables in the form that a path names. */
package org.marey.io;
