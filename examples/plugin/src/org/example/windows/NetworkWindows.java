package org.example.windows;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.marey.solver.engine.Engine;
import org.marey.solver.engine.EngineMonitor;
import org.marey.solver.engine.EngineResult;
import org.marey.solver.engine.Task;
import org.marey.solver.snapshot.Call;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.NetworkCall;
import org.marey.solver.snapshot.NetworkTrain;
import org.marey.solver.snapshot.Schedule;

/** Improves the timetable of one network window by window. */
final class NetworkWindows {
  private final Engine inner;
  private final Task task;
  private final EngineMonitor monitor;
  private final Network network;
  private volatile Schedule best;

  NetworkWindows(Engine inner, Task task, EngineMonitor monitor) {
    this.inner = inner;
    this.task = task;
    this.monitor = monitor;
    network = task.network();
    best = task.start().orElse(null);
  }

  EngineResult run() {
    EngineResult first = inner.solve(task, new Turn(monitor.timeLeft(), true));
    first.schedule().ifPresent(this::offer);
    if (best == null) {
      return first;
    }
    long nodes = first.nodes();
    for (Set<Integer> free :
        Windows.over(network.trains().size(), train -> best.departureOfCall(train, 0))) {
      if (monitor.shouldStop()) {
        return EngineResult.found(best, first.bound(), nodes);
      }
      Task window = new Task(pinnedBut(free)).withBans(task.bans()).withSeed(task.seed());
      EngineResult result = inner.solve(window, new Turn(Windows.TIME, false));
      result.schedule().ifPresent(this::offer);
      nodes += result.nodes();
    }
    // A window's bound holds only under its pins. The whole network gives a true one.
    EngineResult whole = inner.solve(task, new Turn(monitor.timeLeft(), false));
    whole.schedule().ifPresent(this::offer);
    return EngineResult.found(best, whole.bound(), nodes + whole.nodes());
  }

  /** The trains keep their indices, so the links and the bans still mean the same. */
  private Network pinnedBut(Set<Integer> free) {
    List<NetworkTrain> trains = new ArrayList<>();
    for (int train = 0; train < network.trains().size(); train++) {
      trains.add(free.contains(train) ? network.train(train) : pinned(train));
    }
    return network.withTrains(trains, network.links());
  }

  private NetworkTrain pinned(int train) {
    List<NetworkCall> calls = new ArrayList<>();
    for (NetworkCall call : network.train(train).calls()) {
      int departure = best.departureOfCall(train, calls.size());
      Call limits = call.limits();
      // The first earliest departure stays, since a fixed dispatch order follows from it.
      int earliest = calls.isEmpty() ? limits.earliestDeparture() : departure;
      calls.add(call.withLimits(limits.withWindow(earliest, departure)));
    }
    return network.train(train).withCalls(calls);
  }

  /** Copies the times to the network without pins, and reports them if they are better. */
  private synchronized void offer(Schedule found) {
    Schedule.Builder times = Schedule.builder(network);
    for (int train = 0; train < network.trains().size(); train++) {
      for (int call = 0; call <= network.train(train).lastCall(); call++) {
        times.timesOfCall(
            train, call, found.arrivalOfCall(train, call), found.departureOfCall(train, call));
      }
    }
    Schedule schedule = times.build();
    if (best == null || schedule.delay() < best.delay()) {
      best = schedule;
      monitor.found(schedule);
    }
  }

  /** One run of the inner engine, for a time or until there is a timetable. */
  private final class Turn implements EngineMonitor {
    private final long end;
    private final boolean untilFirst;

    Turn(Duration time, boolean untilFirst) {
      end = System.nanoTime() + Math.min(time.toNanos(), monitor.timeLeft().toNanos());
      this.untilFirst = untilFirst;
    }

    @Override
    public boolean shouldStop() {
      return monitor.shouldStop() || timeLeft().isZero() || untilFirst && best != null;
    }

    @Override
    public Duration timeLeft() {
      return Duration.ofNanos(Math.max(0, end - System.nanoTime()));
    }

    @Override
    public int threads() {
      return monitor.threads();
    }

    @Override
    public void found(Schedule schedule) {
      offer(schedule);
    }

    @Override
    public void advanced(long bound, long nodes) {
      // The bounds that count come with the results.
    }
  }
}
