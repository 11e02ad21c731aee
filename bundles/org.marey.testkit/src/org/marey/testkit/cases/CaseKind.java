package org.marey.testkit.cases;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import org.marey.solver.SolveOptions;
import org.marey.solver.Status;
import org.marey.solver.engine.Engine;
import org.marey.solver.plugins.Contribution;
import org.marey.solver.routing.RoutingProblem;
import org.marey.solver.routing.RoutingResult;
import org.marey.solver.routing.RoutingSolver;
import org.marey.solver.rule.Rule;
import org.marey.solver.snapshot.Network;
import org.marey.testkit.EngineTrial;
import org.marey.testkit.RandomCorridors;
import org.marey.testkit.RandomNetworks;
import org.marey.testkit.Verdict;
import org.marey.testkit.routing.RandomRoutingProblems;
import org.marey.testkit.routing.RoutingBruteForce;

/**
 * A kind of seeded problem, with the way in which it is solved. A kind and a seed name one case.
 */
public enum CaseKind {
  /** Two to four trains on a double-track line. */
  CORRIDOR(20),
  /** Four trains, of whose overtakes a rule forbids some. */
  CORRIDOR_UNDER_RULE(8),
  /** Five trains, on two threads. */
  LARGER_CORRIDOR(5),
  /** Two to five trains, under any of the rules that a network has. */
  NETWORK(25),
  /** The same or four trains, of whose overtakes a rule forbids some. */
  NETWORK_UNDER_RULE(8),
  /** Five trains on four stations, on two threads. */
  LARGER_NETWORK(5),
  /** Two to four trains that choose their routes. */
  ROUTES(28),
  /** Four trains that choose their routes through four places, on two threads. */
  LARGER_ROUTES(1);

  private final int share;

  CaseKind(int share) {
    this.share = share;
  }

  /** Its weight in a mix of kinds. Those that take brute force long have little. */
  int share() {
    return share;
  }

  /** Solves the case by the engine and by brute force. */
  Verdict compare(Engine engine, long seed) {
    SolveOptions plain =
        new SolveOptions(Contribution.engine("on-trial", engine)).withThreads(1).withSeed(seed);
    return switch (this) {
      case CORRIDOR -> EngineTrial.on(Network.of(RandomCorridors.tiny(seed)), plain);
      case CORRIDOR_UNDER_RULE ->
          EngineTrial.on(Network.of(RandomCorridors.of(seed, 4, 3)), underRule(plain, seed));
      case LARGER_CORRIDOR ->
          EngineTrial.on(Network.of(RandomCorridors.of(seed, 5, 3)), plain.withThreads(2));
      case NETWORK -> EngineTrial.on(RandomNetworks.tiny(seed), plain);
      case NETWORK_UNDER_RULE ->
          EngineTrial.on(
              seed % 2 == 0 ? RandomNetworks.tiny(seed) : RandomNetworks.of(seed, 4, 3),
              underRule(plain, seed));
      case LARGER_NETWORK -> EngineTrial.on(RandomNetworks.of(seed, 5, 4), plain.withThreads(2));
      case ROUTES -> onRoutes(RandomRoutingProblems.tiny(seed), plain);
      case LARGER_ROUTES -> onRoutes(RandomRoutingProblems.of(seed, 4, 4), plain.withThreads(2));
    };
  }

  /** As the command spells it, such as "larger-network". */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The rule forbids about three overtakes in four, and other ones from seed to seed. */
  private static SolveOptions underRule(SolveOptions options, long seed) {
    Rule rule =
        (corridor, overtaken, overtaker, station) ->
            (seed / 2 + overtaken * 5 + overtaker * 7 + station) % 4 != 0;
    return options.withRules(List.of(Contribution.rule("arbitrary", false, rule)));
  }

  private static Verdict onRoutes(RoutingProblem problem, SolveOptions options) {
    OptionalLong optimum =
        RoutingBruteForce.solve(problem)
            .map(best -> OptionalLong.of(best.cost()))
            .orElse(OptionalLong.empty());
    RoutingResult result = RoutingSolver.solve(problem, options);
    Optional<String> fault = Optional.empty();
    if (result.status() != (optimum.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE)
        || !result.cost().equals(optimum)) {
      fault =
          Optional.of(
              result.status().id()
                  + (result.cost().isPresent() ? " at " + result.cost().getAsLong() : "")
                  + ", but brute force finds "
                  + (optimum.isPresent() ? optimum.getAsLong() : "no solution"));
    }
    return new Verdict(optimum, optimum, result.nodes(), fault);
  }
}
