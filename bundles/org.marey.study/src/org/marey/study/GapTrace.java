package org.marey.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import org.marey.solver.Result;
import org.marey.solver.SolveListener;
import org.marey.study.SolveTrial.Sample;

/**
 * Notes how the gap of one solve closes. It ends with the proof: under heuristic rules the solver
 * then spends a moment on a bound without them, which is no part of the experiment.
 */
final class GapTrace implements SolveListener {
  private final String task;
  private final StudyListener listener;
  private final List<Sample> samples = new ArrayList<>(List.of(new Sample(0, 0, 100)));
  private boolean proven;

  GapTrace(String task, StudyListener listener) {
    this.task = task;
    this.listener = listener;
  }

  @Override
  public synchronized void progressed(Result soFar) {
    if (proven) {
      return;
    }
    long delay = soFar.delay().orElse(-1);
    double gap = delay < 0 ? 100 : 100.0 * (delay - soFar.boundUnderRules()) / Math.max(1, delay);
    int last = samples.size() - 1;
    // Of a stretch at one gap, only the ends show.
    if (last > 0 && samples.get(last).gap() == gap && samples.get(last - 1).gap() == gap) {
      samples.remove(last);
    }
    samples.add(new Sample(soFar.seconds(), soFar.nodes(), gap));
    proven = SolveTrial.isProven(soFar);
    listener.progressed(String.format(Locale.ROOT, "%s, gap %.1f %%", task, gap));
  }

  @Override
  public boolean isCancelled() {
    return listener.isCancelled();
  }

  synchronized SolveTrial trial(Result result, OptionalInt discreteVariables) {
    progressed(result);
    // Engines may tell their last nodes only after the bound.
    Sample last = samples.remove(samples.size() - 1);
    samples.add(new Sample(last.seconds(), result.nodes(), last.gap()));
    return new SolveTrial(result, last.seconds(), List.copyOf(samples), discreteVariables);
  }
}
