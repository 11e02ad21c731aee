package org.marey.solver.mip;

import java.util.Optional;
import java.util.function.Function;
import org.marey.solver.engine.EngineMonitor;
import org.marey.solver.engine.EngineResult;
import org.marey.solver.engine.Task;
import org.marey.solver.events.Events;
import org.marey.solver.events.Resources;
import org.marey.solver.insertion.FirstSchedule;
import org.marey.solver.run.ForwardingBudget;
import org.marey.solver.snapshot.Schedule;

/** Stands between a library that solves a formulation and the solver that asked for a schedule. */
final class FormulationRun extends ForwardingBudget implements MipMonitor {
  private final Task task;
  private final EngineMonitor monitor;
  private Formulation model;
  private Schedule best;
  private long bound;

  FormulationRun(Task task, EngineMonitor monitor) {
    super(monitor);
    this.task = task;
    this.monitor = monitor;
  }

  EngineResult with(Function<SearchSpace, Optional<Formulation>> modeller) {
    // On thousands of trains each of these steps takes long enough to overrun a time limit.
    Resources resources = new Resources(new Events(task.network()));
    if (!resources.events().isFeasible() || !resources.pools().isFeasible()) {
      return EngineResult.infeasible(0);
    }
    bound = resources.events().forcedDelay();
    Optional<Schedule> first = new FirstSchedule(task, resources, monitor::shouldStop).find();
    first.ifPresent(this::keep);
    if (shouldStop()) {
      return result(0);
    }
    SearchSpace space = new SearchSpace(task, resources, first);
    space.start().ifPresent(this::keep);
    if (best != null && best.delay() == bound) {
      return result(0);
    }
    Optional<Formulation> translated = shouldStop() ? Optional.empty() : modeller.apply(space);
    if (translated.isEmpty()) {
      return result(0);
    }
    model = translated.get();
    MipResult outcome = model.solve(this);
    outcome.values().ifPresent(this::found);
    if (outcome.isInfeasible()) {
      // Beside a valid schedule, that verdict is numerical trouble and proves nothing.
      return best == null ? EngineResult.infeasible(outcome.nodes()) : result(outcome.nodes());
    }
    advanced(outcome.bound(), outcome.nodes());
    return result(outcome.nodes());
  }

  @Override
  public long seed() {
    return task.seed();
  }

  @Override
  public boolean objectiveIsWhole() {
    return true;
  }

  @Override
  public void found(double[] values) {
    model.schedule(values).ifPresent(this::keep);
  }

  @Override
  public synchronized void advanced(double proven, long nodes) {
    if (Double.isFinite(proven)) {
      bound = Math.max(bound, MipResult.wholeBound(proven));
    }
    monitor.advanced(bound, nodes);
  }

  private synchronized void keep(Schedule schedule) {
    if (best == null || schedule.delay() < best.delay()) {
      best = schedule;
      monitor.found(schedule);
    }
  }

  private synchronized EngineResult result(long nodes) {
    return best == null
        ? EngineResult.unknown(bound, nodes)
        : EngineResult.found(best, bound, nodes);
  }
}
