package org.marey.cli.timetable;

import java.util.Locale;
import java.util.OptionalDouble;
import org.marey.cli.support.CtrlC;
import org.marey.cli.support.ProgressLine;
import org.marey.solver.Result;
import org.marey.solver.SolveListener;

/** Shows a solve's progress, notes when its first timetable comes, and stops it on Ctrl-C. */
final class SolveProgress implements SolveListener {
  private final ProgressLine line;
  private volatile OptionalDouble firstTimetable = OptionalDouble.empty();

  SolveProgress(ProgressLine line) {
    this.line = line;
  }

  @Override
  public void progressed(Result soFar) {
    firstTimetable = firstTimetableSeconds(soFar);
    if (line.isDue()) {
      line.show(describe(soFar));
    }
  }

  @Override
  public boolean isCancelled() {
    return CtrlC.isPressed();
  }

  OptionalDouble firstTimetableSeconds(Result latest) {
    return firstTimetable.isEmpty() && latest.status().hasTimetable()
        ? OptionalDouble.of(latest.seconds())
        : firstTimetable;
  }

  private static String describe(Result soFar) {
    String state =
        soFar.delay().isEmpty()
            ? "no timetable yet"
            : String.format(
                Locale.ROOT,
                "delay %d s, bound %d s, gap %.1f %%",
                soFar.delay().getAsLong(),
                soFar.bound(),
                100 * soFar.gap());
    return String.format(Locale.ROOT, "%.0f s: %s (Ctrl-C stops)", soFar.seconds(), state);
  }
}
