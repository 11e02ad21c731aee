/** Which trains and limits leave a plan without a timetable, and the least change that helps. */
package org.marey.analysis.clash;
