package org.marey.model.trains;

import java.util.List;
import java.util.Objects;
import org.eclipse.emf.ecore.EObject;
import org.marey.model.Line;
import org.marey.model.LinkKind;
import org.marey.model.PatternCall;
import org.marey.model.Series;
import org.marey.model.Service;
import org.marey.model.Station;

/**
 * A link between two trains that run, whether the plan lists it or a repeated link or a strict
 * series yields it. It does not follow later changes to the plan.
 *
 * @param max null for no limit
 * @param source the {@link TrainLink} or the strict {@link Series} in the model
 */
public record PlannedLink(LinkKind kind, End from, End to, int min, Integer max, EObject source) {
  /**
   * One of the two trains.
   *
   * @param number its number in the series, from 1; 0 for a single train
   * @param station stands for the train's first call at a station of this name; may be null
   */
  public record End(Service service, int number, Station station) {
    /** The name of the train. */
    public String train() {
      return service instanceof Series series ? Trains.name(series, number) : service.getName();
    }

    /** The line on which the train starts. */
    public Line line() {
      return (Line) service.eContainer();
    }

    /** The index of the call that the station stands for, or -1 where there is none. */
    public int call() {
      List<PatternCall> calls = service.getPattern().getCalls();
      for (int call = 0; station != null && call < calls.size(); call++) {
        Station visited = calls.get(call).getStation();
        if (visited != null && Objects.equals(visited.getName(), station.getName())) {
          return call;
        }
      }
      return -1;
    }
  }
}
