package org.marey.study;

import java.util.List;
import org.marey.lagrangian.BoundOptions;
import org.marey.solver.SolveOptions;

/**
 * Says which solves and bounds a study runs on each plan. Each has its own time limit.
 *
 * @param solve for one solve with its rules and one without
 * @param baseline the bound that the others are compared with
 */
public record StudyOptions(SolveOptions solve, BoundOptions baseline, List<BoundOptions> bounds) {}
