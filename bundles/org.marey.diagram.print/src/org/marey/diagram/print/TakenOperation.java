package org.marey.diagram.print;

import java.util.ArrayList;
import java.util.List;
import org.marey.solver.routing.Operation;
import org.marey.solver.routing.RoutingProblem;
import org.marey.solver.routing.RoutingSolution;
import org.marey.solver.routing.RoutingSolution.Start;

/**
 * Splits the time of one operation of a solution into running, standing and waiting. The train's
 * last has no length.
 *
 * @param done when its least duration is over
 * @param due when the next could start, were there no other train
 * @param end when the next starts
 */
record TakenOperation(
    int train, int index, Operation operation, long start, long done, long due, long end) {
  /** The route of each train in a valid solution. */
  static List<List<TakenOperation>> routes(RoutingProblem problem, RoutingSolution solution) {
    List<List<TakenOperation>> routes = new ArrayList<>();
    problem.trains().forEach(train -> routes.add(new ArrayList<>()));
    for (Start start : solution.starts()) {
      List<TakenOperation> route = routes.get(start.train());
      Operation operation = problem.trains().get(start.train()).get(start.operation());
      long time = start.time();
      if (!route.isEmpty()) {
        route.add(route.remove(route.size() - 1).followedBy(operation, time));
      }
      route.add(
          new TakenOperation(start.train(), start.operation(), operation, time, time, time, time));
    }
    return routes;
  }

  long waited() {
    return end - due;
  }

  boolean holdsAny() {
    return !operation.holds().isEmpty();
  }

  /** A train that holds nothing, and only stands until it is due, is not drawn. */
  boolean isDrawn() {
    return holdsAny() || done > start || waited() > 0;
  }

  long drawnFrom() {
    return holdsAny() || done > start ? start : due;
  }

  boolean isLast() {
    return operation.successors().isEmpty();
  }

  private TakenOperation followedBy(Operation next, long time) {
    long over = start + operation.minDuration();
    return new TakenOperation(
        train, index, operation, start, over, Math.max(over, next.earliestStart()), time);
  }
}
