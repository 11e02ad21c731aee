package org.marey.ui.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.core.runtime.jobs.Job;
import org.marey.base.InputException;
import org.marey.planning.times.DelayWords;
import org.marey.solver.plugins.PluginException;
import org.marey.solver.snapshot.Network;

/** Runs a solve or a bound in a background job, while the UI thread reads its progress. */
public abstract class Run {
  /**
   * A point of the plot.
   *
   * @param at seconds or iterations
   * @param upper NaN while there is none
   */
  public record Sample(double at, double upper, double lower) {}

  /** How it stands, in plain words. */
  public record Verdict(Outlook outlook, String headline, String detail) {}

  /** Whether a verdict is good news. */
  public enum Outlook {
    OPEN,
    PROVEN,
    FAILED
  }

  final Network network;
  private final List<Sample> samples = new ArrayList<>();
  private final AtomicReference<Runnable> pending = new AtomicReference<>();
  private Executor uiThread;
  private Runnable progressed;
  private volatile boolean stopped;
  private boolean running = true;
  private String failure;

  Run(Network network) {
    this.network = network;
  }

  /** Until its result has reached the UI thread. */
  public boolean isRunning() {
    return running;
  }

  /** Oldest first. */
  public synchronized List<Sample> samples() {
    return List.copyOf(samples);
  }

  /** As of the last report. */
  public Verdict verdict() {
    return failure == null ? judge() : new Verdict(Outlook.FAILED, "It could not run", failure);
  }

  /** The share of its limit that it has used, from 0 to 1. */
  public abstract double progress();

  abstract Verdict judge();

  /** On the job's thread. Returns what the UI thread then does to take the result. */
  abstract Runnable work() throws InputException;

  void start(String name, Executor ui, Runnable onProgress, Runnable onEnd) {
    uiThread = ui;
    progressed = onProgress;
    Job job =
        Job.createSystem(
            name,
            monitor -> {
              Runnable outcome = attempt();
              ui.execute(
                  () -> {
                    running = false;
                    outcome.run();
                    onEnd.run();
                  });
            });
    job.setPriority(Job.INTERACTIVE);
    job.schedule();
  }

  /** From any thread. A level stretch keeps only its ends, however long the run takes. */
  synchronized void plot(Sample sample) {
    int size = samples.size();
    if (size >= 2 && level(samples.get(size - 2), sample) && level(samples.get(size - 1), sample)) {
      samples.remove(size - 1);
    }
    samples.add(sample);
  }

  void stop() {
    stopped = true;
  }

  boolean isStopped() {
    return stopped;
  }

  /** From any thread. A busy UI thread takes only the latest report. */
  void report(Runnable take) {
    if (pending.getAndSet(take) == null) {
      uiThread.execute(
          () -> {
            Runnable latest = pending.getAndSet(null);
            if (running) {
              latest.run();
              progressed.run();
            }
          });
    }
  }

  private static boolean level(Sample one, Sample other) {
    return Double.compare(one.upper(), other.upper()) == 0 && one.lower() == other.lower();
  }

  private Runnable attempt() {
    try {
      return work();
    } catch (InputException | PluginException fault) {
      return () -> failure = fault.getMessage();
    } catch (OutOfMemoryError fault) {
      return () -> failure = "It ran out of memory. Try another engine, or fewer trains.";
    } catch (RuntimeException | Error fault) {
      // Whatever went wrong, the run must end, or Solve would stay disabled.
      return () -> failure = fault.toString();
    }
  }

  /** What its samples measure: delay, or weighted delay. */
  public String delayNoun() {
    return DelayWords.noun(network);
  }
}
