package org.marey.engine.search;

import java.util.Map;
import org.marey.engine.search.priced.PricedSearch;
import org.marey.engine.search.tree.Layout;
import org.marey.engine.search.tree.Suffixes;
import org.marey.solver.engine.EngineMonitor;
import org.marey.solver.engine.EngineResult;
import org.marey.solver.engine.Task;
import org.marey.solver.mip.MipMonitor;
import org.marey.solver.priced.PricedEngine;
import org.marey.solver.priced.PricedResult;
import org.marey.solver.priced.TrainPair;
import org.marey.solver.snapshot.Corridor;

/** The default engine: a search on the conflicts between trains, with nested bounds. */
public final class SearchEngine implements PricedEngine {
  @Override
  public EngineResult solve(Task task, EngineMonitor monitor) {
    Layout layout = new Layout(task.corridor(), task.bans());
    if (!layout.events().eachTrainCanRun()) {
      return EngineResult.infeasible(0);
    }
    Recollection recollection = task.memory().get(Recollection.class, Recollection::new);
    Suffixes suffixes = recollection.recall(layout);
    EngineResult result = new Campaign(layout, suffixes, task, monitor).run();
    recollection.keep(layout, suffixes);
    return result;
  }

  @Override
  public PricedResult solvePriced(
      Corridor corridor, Map<TrainPair, Double> prices, MipMonitor monitor) {
    return PricedSearch.solve(corridor, prices, monitor);
  }
}
