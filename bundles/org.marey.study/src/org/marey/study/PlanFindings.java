package org.marey.study;

import java.util.List;
import org.marey.lagrangian.BoundResult;
import org.marey.solver.RuleEffects;

/**
 * Holds all that a study measured of one plan.
 *
 * @param bounds in the order of the options
 */
public record PlanFindings(
    StudyPlan plan,
    SolveTrial withoutRules,
    SolveTrial withRules,
    RuleEffects ruleEffects,
    BoundResult baseline,
    List<BoundResult> bounds) {}
