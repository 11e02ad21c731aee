/** The tables of a plan and of a timetable: their columns, and their way to and from the model. */
package org.marey.io.table;
