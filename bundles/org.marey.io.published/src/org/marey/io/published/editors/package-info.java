/** Reads the files of other timetable editors: OuDia, jTrainGraph, FPLedit, Netzgrafik-Editor. */
package org.marey.io.published.editors;
