/**
 * The immutable problem and its answer, free of EMF: a network, a corridor as the view of a plain
 * double-track part, and a schedule of times and tracks.
 */
package org.marey.solver.snapshot;
