package org.marey.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import org.marey.solver.Result;
import org.marey.solver.RuleBans;
import org.marey.solver.SolveOptions;
import org.marey.solver.Solver;
import org.marey.solver.Status;
import org.marey.solver.engine.Engine;
import org.marey.solver.plugins.Contribution;
import org.marey.solver.plugins.PluginException;
import org.marey.solver.rule.Rule;
import org.marey.solver.snapshot.Corridor;
import org.marey.solver.snapshot.Schedule;

/** Tells an engine's author whether it finds and proves what brute force finds. */
public final class EngineTrial {
  /** Forbids a third of all overtakes, without rhyme or reason. */
  private static final Rule ARBITRARY =
      (corridor, overtaken, overtaker, station) -> (overtaken + 2 * overtaker + station) % 3 == 0;

  private EngineTrial() {}

  /**
   * A line for each disagreement on the corridors {@code RandomCorridors.tiny(0)} and onwards.
   * Every third is solved under a rule.
   */
  public static List<String> disagreements(Engine engine, int corridors) {
    List<String> found = new ArrayList<>();
    LongStream.range(0, corridors)
        .forEach(
            seed ->
                disagreement(engine, seed)
                    .ifPresent(what -> found.add("seed " + seed + ": " + what)));
    return found;
  }

  private static Optional<String> disagreement(Engine engine, long seed) {
    Corridor corridor = RandomCorridors.tiny(seed);
    boolean ruled = seed % 3 == 2;
    List<Contribution<Rule>> rules =
        ruled ? List.of(Contribution.rule("arbitrary", false, ARBITRARY)) : List.of();
    Optional<Schedule> optimum = BruteForce.solve(corridor, RuleBans.of(corridor, rules));
    Result result;
    try {
      SolveOptions options = new SolveOptions(Contribution.engine("on-trial", engine));
      result = Solver.solve(List.of(corridor), options.withRules(rules).withThreads(1));
    } catch (PluginException fault) {
      return Optional.of(fault.getMessage());
    }
    Status status = result.status();
    boolean agrees =
        optimum.isEmpty()
            ? status == Status.INFEASIBLE || ruled && status == Status.UNKNOWN
            : status == (ruled ? Status.OPTIMAL_UNDER_RULES : Status.OPTIMAL)
                && result.delay().orElseThrow() == optimum.get().delay();
    if (agrees) {
      return Optional.empty();
    }
    return Optional.of(
        status.id()
            + (status.hasTimetable() ? " at " + result.delay().orElseThrow() : "")
            + ", but brute force finds "
            + optimum.map(schedule -> Long.toString(schedule.delay())).orElse("no timetable"));
  }
}
