package org.marey.ui.solve;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.marey.base.InputException;
import org.marey.lagrangian.BoundOptions;
import org.marey.solver.SolveOptions;
import org.marey.solver.plugins.Plugins;
import org.marey.ui.document.Settings;

/**
 * Records how the user last chose to solve, by the ids of the plug-ins. Dispatch belongs to the
 * plan.
 *
 * @param timeLimit in seconds, for a solve and for a bound
 * @param iterations the most that a Lagrangian bound takes
 */
public record SolveSettings(
    String engine, List<String> rules, int timeLimit, String relaxation, int iterations) {
  private static final String AFTER_EACH_EDIT = "solveAfterEachEdit";

  /** As remembered. An engine that is no longer installed gives way to the default. */
  public static SolveSettings load() {
    String engine = Settings.get("engine", Plugins.DEFAULT_ENGINE);
    boolean installed = Plugins.engines().stream().anyMatch(known -> known.id().equals(engine));
    return new SolveSettings(
        installed ? engine : Plugins.DEFAULT_ENGINE,
        Arrays.asList(Settings.get("rules", "").split(",")),
        Math.max(1, Settings.get("timeLimit", 60)),
        Settings.get("relaxation", "events"),
        Math.max(1, Settings.get("iterations", BoundOptions.DEFAULT_ITERATIONS)));
  }

  /** Whether each change to a plan's limits starts a solve. */
  public static boolean isSolvingAfterEachEdit() {
    return Boolean.parseBoolean(Settings.get(AFTER_EACH_EDIT, "false"));
  }

  /** See {@link #isSolvingAfterEachEdit}. */
  public static void setSolvingAfterEachEdit(boolean on) {
    Settings.put(AFTER_EACH_EDIT, on);
  }

  /** For this and later runs. */
  public void remember() {
    Settings.put("engine", engine);
    Settings.put("rules", String.join(",", rules));
    Settings.put("timeLimit", timeLimit);
    Settings.put("relaxation", relaxation);
    Settings.put("iterations", iterations);
  }

  /** With those of the rules that are installed. */
  public SolveOptions options() throws InputException {
    return new SolveOptions(Plugins.engine(engine))
        .withRules(Plugins.rules().stream().filter(rule -> rules.contains(rule.id())).toList())
        .withTimeLimit(Duration.ofSeconds(timeLimit));
  }
}
