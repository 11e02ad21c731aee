package org.marey.diagram.print;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.marey.base.Clock;
import org.marey.base.text.Wording;
import org.marey.diagram.ChartSheet;
import org.marey.diagram.Legend;
import org.marey.diagram.TimeDistanceChart;
import org.marey.diagram.traffic.AxisStation;
import org.marey.diagram.traffic.ChartRoute;
import org.marey.diagram.traffic.StationAxis;
import org.marey.diagram.traffic.Traffic;
import org.marey.model.Plan;
import org.marey.model.Timetable;
import org.marey.planning.Snapshots;
import org.marey.planning.TimetableFit;
import org.marey.planning.Timetables;
import org.marey.planning.times.Requested;
import org.marey.solver.snapshot.Direction;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.Schedule;

/**
 * Chooses the part of a plan that a picture shows, and makes its panels. Null stands for a default,
 * as in {@link Picture}.
 */
record PictureContents(
    Plan plan,
    Timetable timetable,
    String comparedName,
    List<Schedule> compared,
    boolean occupancy,
    String title,
    List<ChartRoute> allRoutes,
    String towards,
    List<String> stations,
    List<String> types,
    Style style,
    Integer from,
    Integer to) {
  private static final int ROUNDING = 900;

  /** How a time-distance diagram is drawn. A null axis is chosen for each route. */
  record Style(StationAxis axis, boolean flipped, boolean minutes) {}

  /** Why nothing can be drawn, or null. */
  String refusal() {
    if (from != null && to != null && to <= from) {
      return "the picture ends at "
          + Clock.formatShort(to)
          + ", which is not after its start at "
          + Clock.formatShort(from)
          + "; after midnight, count on from 24:00";
    } else if (stations != null && !occupancy) {
      return "only an occupancy chart can be limited to some stations";
    }
    for (String station : stations == null ? List.<String>of() : stations) {
      if (allRoutes.stream().noneMatch(each -> names(each).contains(station))) {
        return "there is no station \""
            + station
            + "\" on "
            + (allRoutes.size() > 1 ? "any line" : allRoutes.get(0).title());
      }
    }
    List<String> known =
        plan.getLines().stream()
            .flatMap(line -> line.getPatterns().stream())
            .map(Traffic::type)
            .distinct()
            .sorted()
            .toList();
    for (String type : types == null ? List.<String>of() : types) {
      if (!known.contains(type)) {
        return "there is no type \"" + type + "\"; the plan has " + Wording.some(known);
      }
    }
    return routes().isEmpty() ? "no line of the picture ends at \"" + towards + "\"" : null;
  }

  List<ChartRoute> routes() {
    return allRoutes.stream()
        .filter(each -> !positions(each).isEmpty() && (towards == null || direction(each) != null))
        .toList();
  }

  String heading() {
    return title != null
        ? title
        : plan.getName() != null
            ? plan.getName()
            : occupancy ? "Track occupancy" : "Time-distance diagram";
  }

  /** One for each route, over the whole time range. The function gives a panel's height. */
  List<Panel> panels(ToDoubleFunction<ChartRoute> height) {
    Network network = Snapshots.network(plan);
    List<Schedule> shown =
        timetable == null
            ? network.parts().stream().map(Requested::schedule).toList()
            : TimetableFit.of(timetable, network).schedules();
    String times =
        timetable == null
            ? "trains as requested"
            : "timetable "
                + timetable.getName()
                + (Timetables.isOutdated(timetable, network)
                    ? " (the plan has changed since)"
                    : "");
    List<Panel> panels = new ArrayList<>();
    for (ChartRoute each : routes()) {
      StationAxis axis =
          style.axis() != null ? style.axis() : legibleAxis(each, height.applyAsDouble(each));
      ChartRoute route = each.spaced(axis, style.flipped());
      Traffic traffic = traffic(route, shown);
      Traffic ghosts = compared == null ? null : traffic(route, compared);
      Traffic widest = ghosts == null ? traffic : ghosts;
      int first = Math.floorDiv(Math.min(traffic.start(), widest.start()), ROUNDING) * ROUNDING;
      int last = (Math.floorDiv(Math.max(traffic.end(), widest.end()), ROUNDING) + 1) * ROUNDING;
      int start = from != null ? from : to != null ? Math.min(first, to - ROUNDING) : first;
      int end = to != null ? to : Math.max(last, start + ROUNDING);
      panels.add(
          new Panel(
              heading(),
              caption(route, axis, times),
              traffic,
              occupancy ? positions(route) : null,
              style.minutes(),
              ghosts,
              comparedName,
              start,
              end));
    }
    return panels;
  }

  private List<String> caption(ChartRoute route, StationAxis axis, String times) {
    List<String> caption = new ArrayList<>(List.of(route.title()));
    if (occupancy) {
      caption.add("track occupancy");
    }
    if (towards != null) {
      caption.add("towards " + towards);
    }
    if (types != null) {
      caption.add("only " + Wording.some(types));
    }
    caption.add(times);
    if (!occupancy && axis != StationAxis.KM) {
      caption.add("stations spaced " + axis.words());
    }
    return caption;
  }

  /** The first on which every station can be named, since paper cannot be zoomed. */
  private static StationAxis legibleAxis(ChartRoute route, double height) {
    return Stream.of(StationAxis.values())
        .filter(
            axis ->
                new TimeDistanceChart(Traffic.of(route.spaced(axis, false), List.of()))
                    .namesAllStations(height - Panel.HEAD - ChartSheet.TRIM - Legend.HEIGHT))
        .findFirst()
        .orElse(StationAxis.KM);
  }

  private Traffic traffic(ChartRoute route, List<Schedule> schedules) {
    Traffic traffic = Traffic.of(route, schedules);
    traffic = types == null ? traffic : traffic.only(types::contains);
    return towards == null ? traffic : traffic.only(direction(route));
  }

  private Direction direction(ChartRoute route) {
    int place = names(route).indexOf(towards);
    return place == 0
        ? Direction.BACKWARD
        : place == route.axisStations().size() - 1 ? Direction.FORWARD : null;
  }

  private List<Integer> positions(ChartRoute route) {
    List<String> names = names(route);
    return IntStream.range(0, names.size())
        .filter(position -> stations == null || stations.contains(names.get(position)))
        .boxed()
        .toList();
  }

  private static List<String> names(ChartRoute route) {
    return route.axisStations().stream().map(AxisStation::name).toList();
  }
}
