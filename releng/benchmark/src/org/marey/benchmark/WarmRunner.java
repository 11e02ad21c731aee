package org.marey.benchmark;

import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.marey.base.InputException;
import org.marey.io.PlanFiles;
import org.marey.planning.Snapshots;
import org.marey.solver.Result;
import org.marey.solver.SolveOptions;
import org.marey.solver.engine.Engine;
import org.marey.solver.plugins.Contribution;
import org.marey.solver.snapshot.Network;

/**
 * Solves in this process, once Java has compiled the engine, as the workbench does after its first
 * solves. No solve takes anything over from an earlier one.
 */
final class WarmRunner {
  private static final double FIRST_SECONDS = 5;
  private static final double SECONDS = 1;
  private static final Map<String, String> ENGINES =
      Map.of(
          "search", "org.marey.engine.search.SearchEngine",
          "cp-sat", "org.marey.engine.ortools.CpSatEngine");

  private final RunOptions each;
  private final Set<String> warm = new HashSet<>();

  WarmRunner(RunOptions each) {
    this.each = each;
  }

  /** Solves again and again for a second, an engine's first plan for longer, and gives the last. */
  Trial run(Path plan, String engine) throws InputException {
    Network network = Snapshots.network(PlanFiles.read(plan));
    SolveOptions options =
        new SolveOptions(Contribution.engine(engine, create(engine)))
            .withThreads(each.threads)
            .withSeed(each.seed)
            .withTimeLimit(Duration.ofMillis(Math.round(1000 * each.timeLimit)));
    double left = warm.add(engine) ? FIRST_SECONDS : SECONDS;
    FirstTimetable run;
    do {
      run = FirstTimetable.solve(network, options);
      left -= run.result().seconds();
    } while (left > 0);
    Result result = run.result();
    return new Trial(
        engine,
        result.status().name().toLowerCase(Locale.ROOT),
        result.delay().isPresent() ? result.delay().getAsLong() : null,
        result.bound(),
        run.seconds(),
        result.seconds(),
        null,
        new TreeMap<>(),
        null);
  }

  private static Engine create(String id) throws InputException {
    try {
      return (Engine) Class.forName(ENGINES.getOrDefault(id, "")).getConstructor().newInstance();
    } catch (ReflectiveOperationException absent) {
      throw new InputException(id + ": only search and cp-sat run in a warm process");
    }
  }
}
