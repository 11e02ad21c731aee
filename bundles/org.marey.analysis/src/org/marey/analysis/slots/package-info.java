/** Where one more train fits into a timetable. */
package org.marey.analysis.slots;
