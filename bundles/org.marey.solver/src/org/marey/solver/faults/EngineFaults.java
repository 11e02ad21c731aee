package org.marey.solver.faults;

import java.util.List;
import java.util.function.Predicate;
import org.marey.solver.engine.Engine;
import org.marey.solver.plugins.Contribution;
import org.marey.solver.plugins.PluginException;
import org.marey.solver.plugins.Plugins;

/** Puts into words what an engine cannot do, or did wrong. */
public final class EngineFaults {
  private EngineFaults() {}

  /** Runs an engine's code, so that what it throws names the engine and what it worked on. */
  public static void guard(Contribution<Engine> engine, String subject, Runnable call) {
    try {
      call.run();
    } catch (PluginException named) {
      throw named;
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError failure) {
      throw new PluginException(engine, "failed on " + subject + ": " + failure, failure);
    }
  }

  /** The end of a refusal: a sentence that names the installed engines that are able, if any. */
  public static String thoseThatCan(Predicate<Engine> able) {
    List<String> ids =
        Plugins.engines().stream()
            .filter(engine -> loadsAnd(able, engine))
            .map(Contribution::id)
            .toList();
    return ids.isEmpty() ? "" : ". These engines can: " + String.join(", ", ids);
  }

  private static boolean loadsAnd(Predicate<Engine> able, Contribution<Engine> engine) {
    try {
      return able.test(engine.load());
    } catch (PluginException broken) {
      return false;
    }
  }
}
