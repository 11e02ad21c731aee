package org.marey.engine.search;

import java.util.Optional;
import org.marey.engine.search.network.NetworkModel;
import org.marey.engine.search.tree.Neighbourhood;
import org.marey.engine.search.tree.SuffixTimetable;
import org.marey.engine.search.tree.Suffixes;
import org.marey.solver.engine.EngineMonitor;
import org.marey.solver.engine.EngineResult;
import org.marey.solver.engine.Task;
import org.marey.solver.snapshot.Schedule;

/** Runs the search on one network, and turns what it finds into schedules. */
final class NetworkSearch extends Progress {
  private final Task task;
  private final EngineMonitor monitor;
  private final NetworkModel model;
  private SuffixTimetable converted;
  private Schedule schedule;

  NetworkSearch(Task task, EngineMonitor monitor) {
    super(monitor);
    this.task = task;
    this.monitor = monitor;
    model = new NetworkModel(task.network(), task.bans());
  }

  EngineResult run() {
    if (!model.isFeasible()) {
      return EngineResult.infeasible(0);
    }
    EarlierProofs proofs = task.memory().get(EarlierProofs.class, EarlierProofs::new);
    Suffixes suffixes = new Suffixes(model);
    Optional<Neighbourhood> nearLast = proofs.recall(model, suffixes);
    task.start().map(model::timetable).ifPresent(suffixes::offer);
    EffortSharing effort = new EffortSharing(model, suffixes, task.seed(), this);
    nearLast.ifPresent(effort::startIn);
    effort.run();
    proofs.keep(model, suffixes);
    if (suffixes.boundOfAll() >= Suffixes.IMPOSSIBLE) {
      return EngineResult.infeasible(effort.nodes());
    }
    long bound = model.forcedDelay() + suffixes.boundOfAll();
    return suffixes.best(0) == null
        ? EngineResult.unknown(bound, effort.nodes())
        : EngineResult.found(schedule(suffixes.best(0)), bound, effort.nodes());
  }

  @Override
  boolean isHeard() {
    return true;
  }

  @Override
  void found(SuffixTimetable timetable) {
    monitor.found(schedule(timetable));
  }

  @Override
  void advanced(long bound, long nodes) {
    monitor.advanced(bound, nodes);
  }

  /** The solver does not check a schedule again that it has just seen. */
  private Schedule schedule(SuffixTimetable timetable) {
    if (timetable != converted) {
      converted = timetable;
      schedule = model.schedule(timetable);
    }
    return schedule;
  }
}
