package org.marey.testkit;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.LongStream;
import org.marey.solver.Result;
import org.marey.solver.RuleBans;
import org.marey.solver.RuleEffects;
import org.marey.solver.SolveOptions;
import org.marey.solver.Solver;
import org.marey.solver.Status;
import org.marey.solver.plugins.Contribution;
import org.marey.solver.rule.Rule;
import org.marey.solver.snapshot.Corridor;
import org.marey.solver.snapshot.Schedule;

/**
 * Tells a rule's author what the rule costs in optimality: each corridor is solved with it and
 * without. A trial can show that a rule is not exact; only a proof shows that it is.
 */
public final class RuleTrial {
  /** In place of an optimum: there is no timetable. */
  private static final long NO_TIMETABLE = Long.MAX_VALUE;

  /** In place of an optimum: the engine did not prove one. */
  private static final long UNPROVEN = -1;

  private final RuleEffects effects;
  private int compared;
  private int unproven;
  private int worsened;
  private int leftWithoutTimetable;
  private long delay;
  private long extra;
  private long worstLoss;
  private Corridor worst;

  private RuleTrial(
      Rule rule,
      List<Corridor> corridors,
      BiFunction<Corridor, List<Contribution<Rule>>, Long> optimum) {
    List<Contribution<Rule>> rules = List.of(Contribution.rule("on-trial", false, rule));
    effects = RuleEffects.of(corridors, rules);
    for (Corridor corridor : corridors) {
      long free = optimum.apply(corridor, List.of());
      if (free == NO_TIMETABLE) {
        continue;
      }
      long ruled = free == UNPROVEN ? UNPROVEN : optimum.apply(corridor, rules);
      if (ruled == UNPROVEN) {
        unproven++;
      } else {
        compare(corridor, free, ruled);
      }
    }
  }

  /** By brute force on {@code RandomCorridors.tiny(0)} and onwards. */
  public static RuleTrial onRandomCorridors(Rule rule, int corridors) {
    return new RuleTrial(
        rule,
        LongStream.range(0, corridors).mapToObj(RandomCorridors::tiny).toList(),
        (corridor, rules) ->
            BruteForce.solve(corridor, RuleBans.of(corridor, rules))
                .map(Schedule::delay)
                .orElse(NO_TIMETABLE));
  }

  /** On the author's own corridors, each solved twice with these options, less their rules. */
  public static RuleTrial on(Rule rule, List<Corridor> corridors, SolveOptions options) {
    return new RuleTrial(
        rule,
        corridors,
        (corridor, rules) -> optimum(Solver.solve(List.of(corridor), options.withRules(rules))));
  }

  /** The corridors that have a timetable and whose optima with and without the rule are known. */
  public int compared() {
    return compared;
  }

  /**
   * The corridors left out because the engine found no proof. Where a rule allows no timetable, it
   * gives none.
   */
  public int unproven() {
    return unproven;
  }

  /** Of those compared, how many lose their optimum, or every timetable. 0 for an exact rule. */
  public int worsened() {
    return worsened;
  }

  /** The delay that the rule adds, as a share of the optimal delay, where it leaves a timetable. */
  public double extraDelay() {
    return extra == 0 ? 0 : (double) extra / delay;
  }

  /** The corridor that loses most: a counterexample to study. */
  public Optional<Corridor> worst() {
    return Optional.ofNullable(worst);
  }

  /** What the rule gains. */
  public long decisionsRemoved() {
    return effects.removed();
  }

  /** All of it in two sentences. */
  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "The rule removes %d of %d decisions. Of %d corridors it worsens %d, leaves %d of those"
            + " without a timetable, and adds %.2f %% to the delay of the others%s.",
        effects.removed(),
        effects.decisions(),
        compared,
        worsened,
        leftWithoutTimetable,
        100 * extraDelay(),
        unproven == 0 ? "" : "; " + unproven + " more are unproven");
  }

  private void compare(Corridor corridor, long free, long ruled) {
    compared++;
    worsened += ruled > free ? 1 : 0;
    if (ruled == NO_TIMETABLE) {
      leftWithoutTimetable++;
    } else {
      delay += free;
      extra += ruled - free;
    }
    if (ruled - free > worstLoss) {
      worstLoss = ruled - free;
      worst = corridor;
    }
  }

  private static long optimum(Result result) {
    return switch (result.status()) {
      case OPTIMAL, OPTIMAL_UNDER_RULES -> result.delay().orElseThrow();
      default -> result.status() == Status.INFEASIBLE ? NO_TIMETABLE : UNPROVEN;
    };
  }
}
