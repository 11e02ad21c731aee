package org.marey.diagram.print;

import java.util.ArrayList;
import java.util.List;
import org.marey.base.InputException;
import org.marey.diagram.traffic.AxisStation;
import org.marey.diagram.traffic.ChartRoute;
import org.marey.model.Line;
import org.marey.model.Plan;
import org.marey.model.Station;
import org.marey.model.trains.PlannedTrain;
import org.marey.model.trains.Trains;

/**
 * Finds the routes that a picture shows, by the names that a user gives. Any of them may be null.
 *
 * @param train the train whose way is meant
 * @param from with {@code to}, a stretch of the line or the way; else any two stations
 */
record RouteNames(String line, String train, String from, String to) {
  /** Without any name, each line in turn. */
  List<ChartRoute> in(Plan plan, String where) throws InputException {
    List<Line> lines =
        plan.getLines().stream()
            .filter(each -> line == null || line.equals(each.getName()))
            .toList();
    if (plan.getLines().isEmpty()) {
      throw new InputException(where + "the plan has no line to draw");
    } else if (lines.isEmpty()) {
      throw new InputException(
          where
              + "there is no line \""
              + line
              + "\"; the plan has "
              + String.join(", ", plan.getLines().stream().map(Line::getName).toList()));
    }
    List<ChartRoute> routes =
        train == null ? lines.stream().map(ChartRoute::of).toList() : List.of(way(lines, where));
    if (from == null && to == null) {
      return routes;
    }
    List<Station> starts = stations(routes, from, where);
    List<Station> ends = stations(routes, to, where);
    List<ChartRoute> stretches = new ArrayList<>();
    for (ChartRoute route : routes) {
      List<String> names = route.axisStations().stream().map(AxisStation::name).toList();
      int start = from == null ? 0 : names.indexOf(from);
      int end = to == null ? names.size() - 1 : names.indexOf(to);
      if (start >= 0 && end >= 0 && start != end) {
        stretches.add(route.cut(start, end));
      }
    }
    for (Station start : stretches.isEmpty() ? starts : List.<Station>of()) {
      ends.forEach(
          end ->
              ChartRoute.between(start, end)
                  .filter(any -> stretches.isEmpty())
                  .ifPresent(stretches::add));
    }
    if (stretches.isEmpty()) {
      throw new InputException(
          where
              + "no route leads from "
              + (from == null ? "the first station" : from)
              + " to "
              + (to == null ? "the last station" : to));
    }
    return stretches;
  }

  private ChartRoute way(List<Line> lines, String where) throws InputException {
    List<PlannedTrain> found =
        lines.stream()
            .flatMap(each -> Trains.of(each).stream())
            .filter(one -> one.name().equals(train))
            .toList();
    if (found.isEmpty()) {
      throw new InputException(
          where + "there is no train \"" + train + "\" on " + (line == null ? "any line" : line));
    } else if (found.size() > 1) {
      throw new InputException(
          where + "several lines have a train \"" + train + "\"; name its line too");
    }
    return ChartRoute.of(found.get(0).pattern());
  }

  private List<Station> stations(List<ChartRoute> routes, String name, String where)
      throws InputException {
    List<Station> found =
        routes.stream()
            .flatMap(route -> route.stations().stream())
            .filter(station -> station.getName().equals(name))
            .toList();
    if (name != null && found.isEmpty()) {
      throw new InputException(
          where
              + "there is no station \""
              + name
              + "\" on "
              + (train != null ? "the way of " + train : line == null ? "any line" : line));
    }
    return found;
  }
}
