package org.marey.ui.solve;

import java.time.Duration;
import org.marey.base.Clock;
import org.marey.base.InputException;
import org.marey.lagrangian.BoundListener;
import org.marey.lagrangian.BoundOptions;
import org.marey.lagrangian.BoundResult;
import org.marey.lagrangian.Iteration;
import org.marey.lagrangian.Lagrangian;
import org.marey.lagrangian.Stop;
import org.marey.lagrangian.SubproblemEngines;
import org.marey.planning.times.DelayWords;
import org.marey.solver.engine.Engine;
import org.marey.solver.plugins.Contribution;
import org.marey.solver.plugins.Plugins;
import org.marey.solver.relaxation.Relaxation;
import org.marey.solver.snapshot.Network;

/**
 * Computes one Lagrangian bound, and records it by iteration against the delay of the timetable
 * that was on show.
 */
public final class BoundRun extends Run {
  private final SolveSettings settings;
  private final double known;
  private final long started = System.nanoTime();
  private Sample latest = new Sample(0, Double.NaN, 0);
  private BoundOptions options;
  private BoundResult result;

  /** The known delay is NaN without a valid timetable. */
  BoundRun(Network network, SolveSettings settings, double known) {
    super(network);
    this.settings = settings;
    this.known = known;
  }

  @Override
  public double progress() {
    double iterations = latest.at() / settings.iterations();
    return Math.max(iterations, (System.nanoTime() - started) / 1e9 / settings.timeLimit());
  }

  @Override
  Runnable work() throws InputException {
    BoundOptions chosen = chooseOptions();

    BoundListener listener =
        new BoundListener() {
          @Override
          public void iterated(Iteration iteration, long totalBound) {
            Sample sample = new Sample(iteration.number(), known, totalBound);
            plot(sample);
            report(() -> latest = sample);
          }

          @Override
          public boolean isCancelled() {
            return isStopped();
          }
        };
    BoundResult last = Lagrangian.bound(network, chosen, listener);
    return () -> {
      options = chosen;
      result = last;
    };
  }

  @Override
  Verdict judge() {
    if (isRunning()) {
      return new Verdict(
          Outlook.OPEN,
          "Computing a lower bound…",
          "So far: " + Clock.formatDuration((long) latest.lower()));
    }
    if (result.stop() == Stop.INFEASIBLE) {
      return new Verdict(Outlook.FAILED, "No timetable exists", "Not even the relaxation has one.");
    }
    boolean tight = result.bound() == known;
    return new Verdict(
        tight ? Outlook.PROVEN : Outlook.OPEN,
        "Lower bound: " + Clock.formatDuration(result.bound()),
        "No timetable has less %s%s. Ended at iteration %s: %s (%s, %s)."
            .formatted(
                DelayWords.noun(network),
                tight ? ", so the one on show is best" : "",
                result.iterations(),
                result.stop().meaning(),
                options.relaxation().name(),
                options.engine().name()));
  }

  private BoundOptions chooseOptions() throws InputException {
    Contribution<Relaxation> relaxation = Plugins.relaxation(settings.relaxation());
    Contribution<Engine> engine = Plugins.engine(settings.engine());
    return new BoundOptions(
        relaxation,
        SubproblemEngines.suits(engine, relaxation, network.parts())
            ? engine
            : SubproblemEngines.preferred(relaxation, network.parts()),
        settings.iterations(),
        Duration.ofSeconds(settings.timeLimit()),
        Runtime.getRuntime().availableProcessors(),
        BoundOptions.DEFAULT_STEP_SCALE);
  }
}
