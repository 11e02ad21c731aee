package org.marey.engine.search;

import java.util.Map;
import java.util.Optional;
import org.marey.engine.search.priced.PricedSearch;
import org.marey.engine.search.routes.RouteModel;
import org.marey.solver.engine.EngineMonitor;
import org.marey.solver.engine.EngineResult;
import org.marey.solver.engine.Task;
import org.marey.solver.mip.MipMonitor;
import org.marey.solver.priced.PricedEngine;
import org.marey.solver.priced.PricedResult;
import org.marey.solver.priced.TrainPair;
import org.marey.solver.routing.RoutingEngine;
import org.marey.solver.routing.RoutingMonitor;
import org.marey.solver.routing.RoutingProblem;
import org.marey.solver.snapshot.Corridor;

/** The default engine: a search on the conflicts between trains, with nested bounds. */
public final class SearchEngine implements PricedEngine, RoutingEngine {
  @Override
  public EngineResult solve(Task task, EngineMonitor monitor) {
    return new NetworkSearch(task, monitor).run();
  }

  @Override
  public void solve(RoutingProblem problem, long seed, RoutingMonitor monitor) {
    Optional<RouteModel> model = RouteModel.of(problem);
    if (model.isPresent()) {
      new RouteSearch(model.get(), monitor).run(seed);
    } else {
      monitor.infeasible(0);
    }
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
