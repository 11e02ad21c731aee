package org.marey.cli.support;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.marey.base.InputException;
import org.marey.model.Plan;
import org.marey.solver.SolveOptions;
import org.marey.solver.engine.Engine;
import org.marey.solver.plugins.Contribution;
import org.marey.solver.plugins.Plugins;
import org.marey.solver.rule.Rule;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Holds the options that every command which solves has. */
public final class SolveFlags {
  private static final int MOST_THREADS = 1024;
  private static final List<String> NATIVE_ENGINES = List.of("highs", "scip", "cp-sat");

  private enum Capacity {
    EXACT,
    PRINTED
  }

  @Option(
      names = "--engine",
      paramLabel = "ID",
      description = "search (the default), ojalgo, highs, scip, cp-sat or a plug-in's engine.")
  private String engine = Plugins.DEFAULT_ENGINE;

  @Option(
      names = "--rules",
      paramLabel = "ID",
      split = ",",
      description = "Rules that narrow the search, or all. Default: none.")
  private List<String> rules = new ArrayList<>();

  @Mixin private DispatchOption dispatch;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      converter = SecondsConverter.class,
      description = "Default: 60, or 8 for a question about a network.")
  private Duration timeLimit = Duration.ofSeconds(60);

  @Option(names = "--threads", paramLabel = "N", description = "Default: all cores.")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Option(names = "--seed", paramLabel = "N", description = "For random choices. Default: 0.")
  private long seed;

  @Option(
      names = "--capacity",
      paramLabel = "exact|printed",
      description = "The capacity equations of the MIP engines. Default: exact.")
  private Capacity capacity = Capacity.EXACT;

  /** Refuses an engine or a rule that is not installed. */
  public SolveOptions options() throws InputException {
    if (threads < 1 || threads > MOST_THREADS) {
      throw new InputException("--threads must be from 1 to " + MOST_THREADS + ", not " + threads);
    }
    return new SolveOptions(engine(engine))
        .withRules(rules(rules))
        .withTimeLimit(timeLimit)
        .withThreads(threads)
        .withSeed(seed)
        .withPrintedCapacity(capacity == Capacity.PRINTED);
  }

  /** Gives the plan the dispatch of {@code --dispatch}. Call it before taking snapshots. */
  public void applyTo(Plan plan) {
    dispatch.applyTo(plan);
  }

  /** The engine that the user has named. */
  public static Contribution<Engine> engine(String id) throws InputException {
    try {
      return Plugins.engine(id);
    } catch (InputException absent) {
      if (!NATIVE_ENGINES.contains(id)) {
        throw absent;
      }
      throw new InputException(
          absent.getMessage() + ". It comes with the full archive for Linux on x86-64.", absent);
    }
  }

  /** The rules that the user has named, each once; "all" and "none" are names too. */
  public static List<Contribution<Rule>> rules(List<String> ids) throws InputException {
    List<Contribution<Rule>> chosen = new ArrayList<>();
    for (String typed : ids) {
      for (Contribution<Rule> rule : rulesNamed(typed.strip())) {
        if (chosen.stream().noneMatch(earlier -> earlier.id().equals(rule.id()))) {
          chosen.add(rule);
        }
      }
    }
    return chosen;
  }

  private static List<Contribution<Rule>> rulesNamed(String id) throws InputException {
    if (id.equalsIgnoreCase("none")) {
      return List.of();
    }
    return id.equalsIgnoreCase("all")
        ? Plugins.workingRules(broken -> System.err.println("Warning: " + broken.getMessage()))
        : List.of(Plugins.rule(id));
  }
}
