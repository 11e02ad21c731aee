package org.marey.cli.routing;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.marey.cli.support.CtrlC;
import org.marey.cli.support.ProgressLine;
import org.marey.solver.routing.RoutingListener;
import org.marey.solver.routing.RoutingResult;

/** Shows a routing solve's progress, notes each better solution, and stops it on Ctrl-C. */
final class RoutingProgress implements RoutingListener {
  /** When a solution was first reported. */
  record Improvement(double seconds, long cost) {}

  private final ProgressLine line;
  private final List<Improvement> improvements = new ArrayList<>();

  RoutingProgress(ProgressLine line) {
    this.line = line;
  }

  @Override
  public void progressed(RoutingResult soFar) {
    note(soFar);
    if (line.isDue()) {
      String state =
          soFar.cost().isEmpty()
              ? "no solution yet"
              : String.format(
                  Locale.ROOT,
                  "cost %d, bound %d, gap %.1f %%",
                  soFar.cost().getAsLong(),
                  soFar.bound(),
                  100 * soFar.gap());
      line.show(String.format(Locale.ROOT, "%.0f s: %s (Ctrl-C stops)", soFar.seconds(), state));
    }
  }

  @Override
  public boolean isCancelled() {
    return CtrlC.isPressed();
  }

  /** From the first solution to that of the result. */
  List<Improvement> improvements(RoutingResult result) {
    note(result);
    return improvements;
  }

  private void note(RoutingResult state) {
    long cost = state.cost().orElse(Long.MAX_VALUE);
    int count = improvements.size();
    if (cost < (count == 0 ? Long.MAX_VALUE : improvements.get(count - 1).cost())) {
      improvements.add(new Improvement(state.seconds(), cost));
    }
  }
}
