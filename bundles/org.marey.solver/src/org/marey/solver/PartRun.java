package org.marey.solver;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.marey.solver.check.Checker;
import org.marey.solver.check.Violation;
import org.marey.solver.engine.Bans;
import org.marey.solver.engine.Budget;
import org.marey.solver.engine.EngineMonitor;
import org.marey.solver.engine.EngineResult;
import org.marey.solver.engine.Memory;
import org.marey.solver.engine.Task;
import org.marey.solver.faults.EngineFaults;
import org.marey.solver.plugins.PluginException;
import org.marey.solver.run.ForwardingBudget;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.Overtake;
import org.marey.solver.snapshot.Schedule;
import org.marey.solver.tidy.Tidy;

/**
 * What one solve knows of one part of a network. It takes nothing from the engine on trust that it
 * can check.
 */
final class PartRun {
  private static final long NOTICEABLE = TimeUnit.MILLISECONDS.toNanos(50);

  private final Network network;
  private final SolveOptions options;
  private final Solve solve;
  private final Task task;
  private final boolean heuristic;
  private Tidy tidy;
  private Schedule best;
  private long bound;
  private long boundUnderRules;
  private long nodes;
  private boolean infeasible;
  private boolean infeasibleUnderRules;
  private volatile boolean cutShort;

  /** The nanoseconds that the engine's last timetable will take to check, and that it leaves. */
  private volatile long closingTime;

  PartRun(Network network, SolveOptions options, Memory memory, Solve solve) {
    this.network = network;
    this.options = options;
    this.solve = solve;
    // A rule's proof that it loses nothing holds for a corridor alone.
    boolean corridor = network.corridor().isPresent();
    heuristic =
        options.printedCapacity()
            || options.rules().stream().anyMatch(rule -> !corridor || !rule.isExact());
    task =
        new Task(network)
            .withBans(RuleBans.of(network, options.rules()))
            .withSeed(options.seed())
            .withPrintedCapacity(options.printedCapacity())
            .withMemory(memory);
    for (Schedule start : options.starts()) {
      if (!options.printedCapacity()
          && start.network().equals(network)
          && Checker.isValid(start)
          && keepsBans(start)) {
        keep(tidy().apply(start));
      }
    }
  }

  int size() {
    return network.trains().size();
  }

  boolean isHeuristic() {
    return heuristic;
  }

  synchronized boolean isOpen() {
    return !infeasibleUnderRules && (best == null || best.delay() > boundUnderRules);
  }

  /** Whether another turn is of use, with so many nanoseconds left. */
  boolean wantsMoreTime(long nanos) {
    return cutShort && isOpen() && nanos > 2 * closingTime;
  }

  synchronized boolean lacksTrueBound() {
    return best == null || best.delay() > bound;
  }

  synchronized PartResult result() {
    Status status;
    if (best == null) {
      status = infeasible ? Status.INFEASIBLE : Status.UNKNOWN;
    } else if (best.delay() > boundUnderRules) {
      status = Status.FEASIBLE;
    } else {
      status = heuristic ? Status.OPTIMAL_UNDER_RULES : Status.OPTIMAL;
    }
    return network.corridor().isPresent()
        ? new CorridorResult(network, status, best, bound, boundUnderRules, nodes)
        : new PartResult(network, status, best, bound, boundUnderRules, nodes);
  }

  /** Gives the engine one turn. Without the heuristics, only its bound is of use. */
  void attempt(Budget budget, boolean withoutHeuristics) {
    Attempt attempt = new Attempt(budget, withoutHeuristics);
    Task turn =
        (withoutHeuristics ? task.withBans(Bans.NONE).withPrintedCapacity(false) : task)
            .withStart(result().schedule().orElse(null));
    EngineFaults.guard(
        options.engine(),
        network.title(),
        () -> attempt.conclude(options.engine().load().solve(turn, attempt)));
    solve.control().report(true);
  }

  /** Once the search is over, changes the best timetable for an equally good one that is closer. */
  synchronized void approachReference() {
    for (Schedule reference : options.references()) {
      if (best == null || options.printedCapacity() || !reference.network().equals(network)) {
        continue;
      }
      Optional<Schedule> same =
          Optional.of(reference)
              .filter(this::isAsGood)
              .flatMap(tidy()::withTracks)
              .filter(this::isFinal);
      best = same.or(() -> tidy().towards(best, reference).filter(this::isFinal)).orElse(best);
    }
  }

  private boolean isAsGood(Schedule schedule) {
    return schedule.delay() == best.delay()
        && Checker.checkTimes(schedule, 1).isEmpty()
        && keepsBans(schedule);
  }

  private boolean isFinal(Schedule schedule) {
    return isAsGood(schedule) && Checker.isValid(schedule);
  }

  private synchronized Tidy tidy() {
    if (tidy == null) {
      tidy = new Tidy(network, options.printedCapacity());
    }
    return tidy;
  }

  private synchronized boolean keep(Schedule schedule) {
    if (best != null && schedule.delay() >= best.delay()) {
      return false;
    }
    best = schedule;
    requireConsistent();
    return true;
  }

  private void requireConsistent() {
    if (best != null && (infeasibleUnderRules || best.delay() < boundUnderRules)) {
      throw fault(
          "claimed "
              + (infeasibleUnderRules
                  ? "that there is no timetable"
                  : "a bound of " + boundUnderRules)
              + ", yet one has a delay of "
              + best.delay());
    }
  }

  private boolean keepsBans(Schedule schedule) {
    return task.bans() == Bans.NONE
        || Overtake.in(schedule).stream()
            .noneMatch(
                overtake ->
                    task.bans()
                        .forbids(overtake.overtaken(), overtake.overtaker(), overtake.station()));
  }

  private void requireValid(Schedule schedule, List<Violation> violations) {
    if (!schedule.network().equals(network)) {
      throw fault("returned a timetable for other trains");
    }
    if (!violations.isEmpty()) {
      throw fault("returned an invalid timetable: " + violations.get(0).message());
    }
  }

  private PluginException fault(String what) {
    return new PluginException(options.engine(), what + " (" + network.title() + ")", null);
  }

  /** One turn of the engine. */
  private final class Attempt extends ForwardingBudget implements EngineMonitor {
    private final boolean withoutHeuristics;
    private final long nodesBefore = result().nodes();
    private volatile Schedule lastOffer;

    Attempt(Budget budget, boolean withoutHeuristics) {
      super(budget);
      this.withoutHeuristics = withoutHeuristics;
    }

    @Override
    public boolean shouldStop() {
      return super.shouldStop() || closingTime > 0 && timeLeft().isZero();
    }

    @Override
    public Duration timeLeft() {
      return Duration.ofNanos(Math.max(0, super.timeLeft().toNanos() - closingTime));
    }

    @Override
    public void found(Schedule schedule) {
      try {
        if (accept(schedule)) {
          solve.control().report(true);
        }
      } catch (RuntimeException fault) {
        solve.control().fail(fault);
      }
    }

    @Override
    public void advanced(long proven, long nodesSoFar) {
      try {
        solve.control().report(raise(proven, nodesSoFar));
      } catch (RuntimeException fault) {
        solve.control().fail(fault);
      }
    }

    void conclude(EngineResult outcome) {
      outcome.schedule().ifPresent(this::accept);
      synchronized (PartRun.this) {
        cutShort = shouldStop();
        if (outcome.isInfeasible()) {
          infeasibleUnderRules = true;
          infeasible = withoutHeuristics || !heuristic;
        }
        raise(outcome.bound(), outcome.nodes());
      }
    }

    private boolean accept(Schedule schedule) {
      if (withoutHeuristics || schedule == lastOffer) {
        return false;
      }
      lastOffer = schedule;
      long began = solve.control().now();
      requireValid(schedule, Checker.checkTimes(schedule, 1));
      if (!keepsBans(schedule)) {
        throw fault("returned a timetable with an overtake that the rules forbid");
      }
      Schedule tidied;
      try {
        tidied = tidy().apply(schedule);
      } catch (IllegalArgumentException crowded) {
        throw fault("returned an invalid timetable: " + crowded.getMessage());
      }
      requireValid(tidied, Checker.check(tidied, 1));
      // Drawing near to a reference takes about as long again.
      long needed = (solve.control().now() - began) * (options.references().isEmpty() ? 1 : 2);
      closingTime = needed > NOTICEABLE ? needed : 0;
      return keep(tidied);
    }

    /** Returns whether the bound rose. */
    private boolean raise(long proven, long nodesSoFar) {
      synchronized (PartRun.this) {
        boolean rose = proven > boundUnderRules;
        boundUnderRules = Math.max(boundUnderRules, proven);
        if (withoutHeuristics || !heuristic) {
          bound = Math.max(bound, proven);
        }
        if (!withoutHeuristics) {
          nodes = Math.max(nodes, nodesBefore + nodesSoFar);
        }
        requireConsistent();
        return rose;
      }
    }
  }
}
