package org.marey.solver.mip;

import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Keeps a library to its time. The library works on a thread of its own and reports here. After a
 * stop it is interrupted; if it is slow to notice, it is left to end alone, and what it has
 * reported is the result.
 */
public final class Watchdog implements MipMonitor {
  private static final long POLL_MILLIS = 10;
  private static final long GRACE = TimeUnit.MILLISECONDS.toNanos(150);

  private final MipMonitor caller;
  private final double[] origin;
  private volatile boolean stopped;
  private boolean over;
  private Runnable interrupt;
  private double[] best;
  private double bound = Double.NEGATIVE_INFINITY;
  private long nodes;

  private Watchdog(MipMonitor caller, double[] origin) {
    this.caller = caller;
    this.origin = origin;
  }

  /** Runs a library on a model of its own kind. */
  public static MipResult run(MipMonitor monitor, Function<Watchdog, MipResult> library) {
    return new Watchdog(monitor, new double[0]).watch(library);
  }

  /**
   * Runs a library on a MIP. It gets each variable counted from its lower bound, since relative
   * tolerances would be whole seconds on times from midnight.
   */
  public static MipResult run(
      Mip mip, MipMonitor monitor, BiFunction<Mip, Watchdog, MipResult> library) {
    double[] origin = mip.variables().stream().mapToDouble(Variable::lower).toArray();
    return new Watchdog(monitor, origin).watch(dog -> library.apply(mip.from(origin), dog));
  }

  /** Makes a call that another thread can cut short. The interrupt never runs after the call. */
  public <T> T interruptibly(Supplier<T> call, Runnable interruptCall) {
    setInterrupt(interruptCall);
    try {
      return call.get();
    } finally {
      setInterrupt(null);
    }
  }

  @Override
  public boolean shouldStop() {
    return stopped || caller.shouldStop();
  }

  @Override
  public Duration timeLeft() {
    return caller.timeLeft();
  }

  @Override
  public int threads() {
    return caller.threads();
  }

  @Override
  public long seed() {
    return caller.seed();
  }

  @Override
  public boolean objectiveIsWhole() {
    return caller.objectiveIsWhole();
  }

  @Override
  public synchronized void found(double[] values) {
    if (!over) {
      best = restored(values);
      caller.found(best.clone());
    }
  }

  @Override
  public synchronized void advanced(double proven, long nodesSoFar) {
    if (!over) {
      // A library that has emptied its tree may call its bound infinite before it says why.
      bound = Double.isFinite(proven) ? Math.max(bound, proven) : bound;
      nodes = Math.max(nodes, nodesSoFar);
      caller.advanced(bound, nodes);
    }
  }

  private MipResult watch(Function<Watchdog, MipResult> library) {
    if (shouldStop()) {
      return close(null);
    }
    FutureTask<MipResult> work = new FutureTask<>(() -> library.apply(this));
    Thread thread = new Thread(work, "Marey MIP library");
    thread.setDaemon(true);
    thread.start();
    for (long lastWanted = System.nanoTime(); System.nanoTime() - lastWanted < GRACE; ) {
      try {
        return close(work.get(POLL_MILLIS, TimeUnit.MILLISECONDS));
      } catch (TimeoutException stillWorking) {
        if (shouldStop()) {
          stop(thread);
        } else {
          lastWanted = System.nanoTime();
        }
      } catch (InterruptedException cancelled) {
        stop(thread);
        Thread.currentThread().interrupt();
        break;
      } catch (ExecutionException failure) {
        if (failure.getCause() instanceof Error error) {
          throw error;
        }
        throw (RuntimeException) failure.getCause();
      }
    }
    return close(null);
  }

  private synchronized void stop(Thread thread) {
    stopped = true;
    thread.interrupt();
    if (interrupt != null) {
      interrupt.run();
    }
  }

  private synchronized void setInterrupt(Runnable action) {
    interrupt = action;
  }

  private synchronized MipResult close(MipResult result) {
    over = true;
    if (result == null) {
      stopped = true;
      return MipResult.cutShort(best, bound, nodes);
    }
    if (result.isInfeasible()) {
      return result;
    }
    double[] values = result.values().map(this::restored).orElse(best);
    long allNodes = Math.max(nodes, result.nodes());
    return result.isOptimal()
        ? MipResult.optimal(values, result.bound(), allNodes)
        : MipResult.cutShort(values, Math.max(bound, result.bound()), allNodes);
  }

  private double[] restored(double[] shifted) {
    double[] values = shifted.clone();
    for (int variable = 0; variable < origin.length; variable++) {
      values[variable] += origin[variable];
    }
    return values;
  }
}
