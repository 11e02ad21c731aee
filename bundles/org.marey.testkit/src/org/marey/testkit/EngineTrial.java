package org.marey.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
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

  /**
   * Solves one tiny network with these options and by brute force. The engine must prove the same
   * optimum, or that there is none, and under heuristic rules its bound must hold without them.
   */
  public static Verdict on(Network network, SolveOptions options) {
    List<Contribution<Rule>> rules = options.rules();
    OptionalLong optimum = optimum(List.of(network), List.of());
    // A rule sees the trains of one part, by their indices there.
    OptionalLong underRules =
        rules.isEmpty() || optimum.isEmpty() ? optimum : optimum(network.parts(), rules);
    try {
      Result result = Solver.solve(network, options);
      Optional<String> fault = fault(result, optimum, underRules, rules);
      return new Verdict(optimum, underRules, result.nodes(), fault);
    } catch (PluginException fault) {
      return new Verdict(optimum, underRules, 0, Optional.of(fault.getMessage()));
    }
  }

  private static boolean isRuled(long seed) {
    return seed % 3 == 2;
  }

  private static Optional<String> disagreement(Engine engine, Network network, long seed) {
    SolveOptions options = new SolveOptions(Contribution.engine("on-trial", engine)).withThreads(1);
    List<Contribution<Rule>> rules =
        isRuled(seed) ? List.of(Contribution.rule("arbitrary", false, ARBITRARY)) : List.of();
    return on(network, options.withRules(rules)).disagreement();
  }

  private static OptionalLong optimum(List<Network> parts, List<Contribution<Rule>> rules) {
    long delay = 0;
    for (Network part : parts) {
      Optional<Schedule> best = BruteForce.solve(part, RuleBans.of(part, rules));
      if (best.isEmpty()) {
        return OptionalLong.empty();
      }
      delay += best.get().delay();
    }
    return OptionalLong.of(delay);
  }

  private static Optional<String> fault(
      Result result,
      OptionalLong optimum,
      OptionalLong underRules,
      List<Contribution<Rule>> rules) {
    Status status = result.status();
    boolean heuristic = !rules.stream().allMatch(Contribution::isExact);
    boolean agrees;
    if (underRules.isPresent()) {
      agrees =
          status == (heuristic ? Status.OPTIMAL_UNDER_RULES : Status.OPTIMAL)
              && result.delay().equals(underRules);
    } else {
      // The proof that there is no timetable even without the rules gets only a moment.
      agrees =
          status == Status.INFEASIBLE ? optimum.isEmpty() : heuristic && status == Status.UNKNOWN;
    }
    if (!agrees) {
      OptionalLong expected = status == Status.INFEASIBLE ? optimum : underRules;
      return Optional.of(
          status.id()
              + (status.hasTimetable() ? " at " + result.delay().orElseThrow() : "")
              + ", but brute force finds "
              + (expected.isPresent() ? expected.getAsLong() : "no timetable"));
    }
    if (optimum.isPresent() && result.bound() > optimum.getAsLong()) {
      return Optional.of(
          "a bound of " + result.bound() + ", but brute force finds " + optimum.getAsLong());
    }
    return Optional.empty();
  }
}
