package org.marey.ui.solve;

import java.util.Optional;
import java.util.stream.Collectors;
import org.marey.base.Clock;
import org.marey.planning.times.DelayWords;
import org.marey.solver.Result;
import org.marey.solver.SolveListener;
import org.marey.solver.SolveOptions;
import org.marey.solver.Solver;
import org.marey.solver.Status;
import org.marey.solver.snapshot.Network;

/** Runs one solve, and records its delay and bound over time. */
public final class SolveRun extends Run {
  private final SolveOptions options;
  private Result result;

  SolveRun(Network network, SolveOptions options) {
    super(network);
    this.options = options;
  }

  /** The latest; empty before the first report. */
  public Optional<Result> result() {
    return Optional.ofNullable(result);
  }

  @Override
  public double progress() {
    return result == null ? 0 : result.seconds() * 1000 / options.timeLimit().toMillis();
  }

  @Override
  Runnable work() {
    SolveListener listener =
        new SolveListener() {
          @Override
          public void progressed(Result soFar) {
            plot(soFar);
            report(() -> result = soFar);
          }

          @Override
          public boolean isCancelled() {
            return isStopped();
          }
        };
    Result last = Solver.solve(network, options, listener);
    plot(last);
    return () -> result = last;
  }

  @Override
  Verdict judge() {
    if (isRunning()) {
      return result == null || result.delay().isEmpty()
          ? new Verdict(Outlook.OPEN, "Solving…", "No timetable yet.")
          : new Verdict(Outlook.OPEN, "Solving… " + delay(), gap());
    }
    String effort = " It took %.2f s (%s).".formatted(result.seconds(), options.engine().name());
    return switch (result.status()) {
      case OPTIMAL ->
          new Verdict(
              Outlook.PROVEN,
              "Proven best: " + delay(),
              "No timetable has less " + DelayWords.noun(network) + "." + effort);
      case OPTIMAL_UNDER_RULES ->
          new Verdict(
              Outlook.OPEN,
              "Best under the rules: " + delay(),
              "The chosen rules may have cut off a better timetable. " + gap() + effort);
      case FEASIBLE ->
          new Verdict(
              Outlook.OPEN,
              "Not proven best: " + delay(),
              (isStopped() ? "Valid, but stopped early. " : "Valid, but the time ran out. ")
                  + gap());
      case INFEASIBLE ->
          new Verdict(
              Outlook.FAILED,
              "No timetable exists",
              "Proven for "
                  + infeasible()
                  + (network.links().isEmpty()
                      ? ". Loosen a latest departure or a pin."
                      : ". Loosen a latest departure, a pin or a link.")
                  + effort);
      case UNKNOWN -> new Verdict(Outlook.FAILED, "No timetable found", whyUnknown());
    };
  }

  private void plot(Result soFar) {
    double delay = soFar.delay().isPresent() ? soFar.delay().getAsLong() : Double.NaN;
    plot(new Sample(soFar.seconds(), delay, soFar.bound()));
  }

  private String delay() {
    return DelayWords.amount(network, result.delay().orElseThrow());
  }

  private String gap() {
    return "No timetable can have less than %s, a gap of %.1f %%."
        .formatted(Clock.formatDuration(result.bound()), 100 * result.gap());
  }

  private String infeasible() {
    return result.parts().stream()
        .filter(part -> part.status() == Status.INFEASIBLE)
        .map(part -> part.network().title())
        .collect(Collectors.joining(" and "));
  }

  private String whyUnknown() {
    return "One may still exist. "
        + (isStopped() ? "The solve was stopped" : "Allow more time, or choose another engine")
        + (options.rules().isEmpty() ? "." : "; the chosen rules may also allow none.");
  }
}
