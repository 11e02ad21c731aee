package org.marey.solver.mip;

import org.marey.solver.engine.Engine;
import org.marey.solver.engine.EngineMonitor;
import org.marey.solver.engine.EngineResult;
import org.marey.solver.engine.Task;

/**
 * An engine that solves any {@link Mip}, and through the event MIP any task. To be given networks
 * too, it only has to say that it {@linkplain #supportsNetworks supports} them.
 */
public interface MipEngine extends Engine {
  /** Works until it has a proof or {@link MipMonitor#shouldStop} says so. */
  MipResult solve(Mip mip, MipMonitor monitor);

  @Override
  default EngineResult solve(Task task, EngineMonitor monitor) {
    return Formulation.solve(
        task,
        monitor,
        space -> EventMip.of(space, monitor::shouldStop).map(model -> model.on(this)));
  }

  @Override
  default boolean supportsPrintedCapacity() {
    return true;
  }
}
