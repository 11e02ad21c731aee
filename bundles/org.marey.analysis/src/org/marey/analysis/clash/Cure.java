package org.marey.analysis.clash;

import org.marey.solver.Status;

/**
 * The least loosening of one limit that resolves a clash.
 *
 * @param seconds 0 for a limit that is dropped
 * @param afterwards whether the clash's part of the network then has a timetable
 */
public record Cure(Limit limit, int seconds, Status afterwards) {}
