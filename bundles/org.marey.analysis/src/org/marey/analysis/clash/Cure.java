package org.marey.analysis.clash;

import org.marey.solver.Status;

/**
 * The least loosening of one limit that resolves a clash.
 *
 * @param seconds 0 for the dispatch order
 * @param afterwards whether the clash's line and direction then have a timetable
 */
public record Cure(Limit limit, int seconds, Status afterwards) {}
