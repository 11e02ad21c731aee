/** The geometry and painting of the time-distance and occupancy charts, for screen and paper. */
package org.marey.diagram;
