package org.marey.solver.mip;

import java.util.Optional;
import java.util.function.Function;
import org.marey.solver.engine.EngineMonitor;
import org.marey.solver.engine.EngineResult;
import org.marey.solver.engine.Task;
import org.marey.solver.snapshot.Schedule;

/** A model of a {@link SearchSpace} for a general solver. Its objective is the delay. */
public interface Formulation {
  /** Hands the model to its library. */
  MipResult solve(MipMonitor monitor);

  /** The valid schedule that a solution stands for, if any. */
  Optional<Schedule> schedule(double[] values);

  /**
   * Solves a task: reports a quick start, has it modelled, and turns what the library says into
   * schedules and whole bounds. Without a model, the start is the result.
   */
  static EngineResult solve(
      Task task, EngineMonitor monitor, Function<SearchSpace, Optional<Formulation>> modeller) {
    return new FormulationRun(task, monitor).with(modeller);
  }
}
