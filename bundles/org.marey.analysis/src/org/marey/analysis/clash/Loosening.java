package org.marey.analysis.clash;

import org.marey.solver.Status;

/**
 * Gives the least change to one limit that resolves a clash.
 *
 * @param seconds 0 for a limit that is dropped
 * @param afterwards whether the clash's part of the network then has a timetable
 */
public record Loosening(Limit limit, int seconds, Status afterwards) {}
