package org.marey.solver.routing;

/**
 * What it costs to start an operation at or after a threshold. An operation that is not taken costs
 * nothing.
 *
 * @param perSecond for each second after the threshold
 * @param step once, from the threshold on
 */
public record DelayCost(int train, int operation, int threshold, int perSecond, int step) {}
