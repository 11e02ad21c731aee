package org.marey.lagrangian;

import java.util.Comparator;
import java.util.List;
import org.marey.base.InputException;
import org.marey.solver.engine.Engine;
import org.marey.solver.plugins.Contribution;
import org.marey.solver.plugins.PluginException;
import org.marey.solver.plugins.Plugins;
import org.marey.solver.relaxation.Relaxation;
import org.marey.solver.snapshot.Network;

/** Tells which engines can solve the subproblems of a relaxation. */
public final class SubproblemEngines {
  /** Other engines come after these. */
  private static final List<String> SLOWEST_FIRST =
      List.of("ojalgo", "scip", "highs", Plugins.DEFAULT_ENGINE);

  private SubproblemEngines() {}

  /** The fastest installed engine that suits. It loads no engine after that one. */
  public static Contribution<Engine> preferred(
      Contribution<Relaxation> relaxation, List<Network> parts) throws InputException {
    return Plugins.engines().stream()
        .sorted(Comparator.comparingInt(engine -> -SLOWEST_FIRST.indexOf(engine.id())))
        .filter(engine -> suits(engine, relaxation, parts))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "The relaxation "
                        + relaxation.id()
                        + " needs a MIP engine; none is installed."));
  }

  /**
   * False also for an engine that does not load.
   *
   * @throws PluginException if the relaxation fails
   */
  public static boolean suits(
      Contribution<Engine> engine, Contribution<Relaxation> relaxation, List<Network> parts) {
    RelaxationTraits relaxed = RelaxationTraits.by(relaxation);
    try {
      return relaxed.runsOn(engine.load(), parts);
    } catch (PluginException unusable) {
      return false;
    }
  }
}
