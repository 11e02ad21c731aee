/** Engineering works: a timetable planned again around a closed section or track. */
package org.marey.analysis.works;
