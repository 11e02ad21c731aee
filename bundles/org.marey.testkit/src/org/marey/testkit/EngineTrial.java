package org.marey.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.marey.solver.Result;
import org.marey.solver.RuleBans;
import org.marey.solver.SolveOptions;
import org.marey.solver.Solver;
import org.marey.solver.Status;
import org.marey.solver.engine.Engine;
import org.marey.solver.plugins.Contribution;
import org.marey.solver.plugins.PluginException;
import org.marey.solver.rule.Rule;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.Schedule;

/** Tells an engine's author whether it finds and proves what brute force finds. */
public final class EngineTrial {
  /** Forbids a third of all overtakes, without rhyme or reason. */
  private static final Rule ARBITRARY =
      (corridor, overtaken, overtaker, station) -> (overtaken + 2 * overtaker + station) % 3 == 0;

  private EngineTrial() {}

  /**
   * A line for each disagreement on the corridors {@code RandomCorridors.tiny(0)} and onwards. An
   * engine that {@linkplain Engine#supportsNetworks supports networks} is also tried on as many
   * networks, from {@code RandomNetworks.tiny(0)}. Every third case is solved under a rule.
   */
  public static List<String> disagreements(Engine engine, int corridors) {
    List<String> found = new ArrayList<>();
    for (int seed = 0; seed < corridors; seed++) {
      String name = "seed " + seed + ": ";
      disagreement(engine, Network.of(RandomCorridors.tiny(seed)), seed)
          .ifPresent(what -> found.add(name + what));
    }
    for (int seed = 0; seed < corridors && engine.supportsNetworks(); seed++) {
      String name =
          "RandomNetworks.tiny(" + seed + ")" + (isRuled(seed) ? " under a rule: " : ": ");
      onNetwork(engine, seed).ifPresent(what -> found.add(name + what));
    }
    return found;
  }

  /** Repeats the trial on {@code RandomNetworks.tiny(seed)} alone; empty if the engine is right. */
  public static Optional<String> onNetwork(Engine engine, long seed) {
    return disagreement(engine, RandomNetworks.tiny(seed), seed);
  }

  private static boolean isRuled(long seed) {
    return seed % 3 == 2;
  }

  private static Optional<String> disagreement(Engine engine, Network network, long seed) {
    boolean ruled = isRuled(seed);
    List<Contribution<Rule>> rules =
        ruled ? List.of(Contribution.rule("arbitrary", false, ARBITRARY)) : List.of();
    // A rule sees the trains of one part, by their indices there.
    Optional<Long> optimum = Optional.of(0L);
    for (Network part : ruled ? network.parts() : List.of(network)) {
      Optional<Schedule> best = BruteForce.solve(part, RuleBans.of(part, rules));
      optimum = optimum.flatMap(sum -> best.map(schedule -> sum + schedule.delay()));
    }
    Result result;
    try {
      SolveOptions options = new SolveOptions(Contribution.engine("on-trial", engine));
      result = Solver.solve(network, options.withRules(rules).withThreads(1));
    } catch (PluginException fault) {
      return Optional.of(fault.getMessage());
    }
    Status status = result.status();
    boolean agrees =
        optimum.isEmpty()
            ? status == Status.INFEASIBLE || ruled && status == Status.UNKNOWN
            : status == (ruled ? Status.OPTIMAL_UNDER_RULES : Status.OPTIMAL)
                && result.delay().orElseThrow() == optimum.get();
    if (agrees) {
      return Optional.empty();
    }
    return Optional.of(
        status.id()
            + (status.hasTimetable() ? " at " + result.delay().orElseThrow() : "")
            + ", but brute force finds "
            + optimum.map(String::valueOf).orElse("no timetable"));
  }
}
