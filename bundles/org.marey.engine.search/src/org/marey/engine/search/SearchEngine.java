package org.marey.engine.search;

import java.util.Map;
import org.marey.engine.search.priced.PricedSearch;
import org.marey.engine.search.tree.SearchModel;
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
    SearchModel model = new SearchModel(task.network(), task.bans());
    if (!model.isFeasible()) {
      return EngineResult.infeasible(0);
    }
    EarlierProofs proofs = task.memory().get(EarlierProofs.class, EarlierProofs::new);
    Suffixes suffixes = proofs.recall(model);
    EngineResult result = new EffortSharing(model, suffixes, task, monitor).run();
    proofs.keep(model, suffixes);
    return result;
  }

  @Override
  public boolean supportsNetworks() {
    return true;
  }

  @Override
  public PricedResult solvePriced(
      Corridor corridor, Map<TrainPair, Double> prices, MipMonitor monitor) {
    return PricedSearch.solve(corridor, prices, monitor);
  }
}
