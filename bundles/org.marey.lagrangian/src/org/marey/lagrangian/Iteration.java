package org.marey.lagrangian;

import org.marey.solver.snapshot.Corridor;

/**
 * One subproblem of one corridor, and the step after it.
 *
 * @param number from 1, within the corridor
 * @param value what this subproblem proved of the corridor's delay; may be negative infinity
 * @param bound the corridor's best so far, in whole seconds
 * @param violated how many of the relaxed constraints its solution breaks
 * @param solved false if the subproblem was cut short, which weakens the value but keeps it true
 * @param seconds since the first iteration began
 */
public record Iteration(
    Corridor corridor,
    int number,
    double value,
    long bound,
    double step,
    double theta,
    int violated,
    boolean solved,
    double seconds) {}
