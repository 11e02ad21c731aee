package org.marey.engine.search;

import org.marey.engine.search.tree.Layout;
import org.marey.solver.engine.Engine;
import org.marey.solver.engine.EngineMonitor;
import org.marey.solver.engine.EngineResult;
import org.marey.solver.engine.Task;

/** The default engine: a search on the conflicts between trains, with nested bounds. */
public final class SearchEngine implements Engine {
  @Override
  public EngineResult solve(Task task, EngineMonitor monitor) {
    Layout layout = new Layout(task.corridor(), task.bans());
    if (!layout.events().eachTrainCanRun()) {
      return EngineResult.infeasible(0);
    }
    return new Campaign(layout, task, monitor).run();
  }
}
