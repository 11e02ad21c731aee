package org.marey.lagrangian;

import org.marey.solver.snapshot.Network;

/**
 * Records one solved subproblem of one part of a network, and the step that followed it.
 *
 * @param number from 1, within the part
 * @param value what this subproblem proved of the part's delay; may be negative infinity
 * @param bound the part's best so far, in whole seconds
 * @param violated how many of the relaxed constraints its solution breaks
 * @param solved false if the subproblem was cut short, which weakens the value but keeps it true
 * @param seconds since the first iteration began
 */
public record Iteration(
    Network part,
    int number,
    double value,
    long bound,
    double step,
    double theta,
    int violated,
    boolean solved,
    double seconds) {}
