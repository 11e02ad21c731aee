package org.marey.ui.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.marey.model.Junction;
import org.marey.model.Line;
import org.marey.model.PatternCall;
import org.marey.model.Station;
import org.marey.model.StoppingPattern;
import org.marey.model.topology.Topology;
import org.marey.planning.edits.PatternEdits;
import org.marey.planning.edits.Routes;
import org.marey.ui.document.PlanDocument;
import org.marey.ui.sheet.Column;
import org.marey.ui.typed.TypedValues;

/** Defines the columns in which a pattern's way through the network is chosen. */
final class RouteColumns {
  private static final String SEPARATOR = ";";

  private RouteColumns() {}

  /** Its first or last station, which may be on any line that is joined to its own. */
  static Column<StoppingPattern> end(PlanDocument document, String title, boolean start) {
    return new Column<StoppingPattern>(title, 7, pattern -> end(pattern, start).getName())
        .ofNames()
        .offering(pattern -> reachable(document, pattern).stream().map(Station::getName).toList())
        .setBy(
            (pattern, name) -> setEnd(document, pattern, start, station(document, pattern, name)));
  }

  static Column<StoppingPattern> via(PlanDocument document) {
    return new Column<StoppingPattern>(
            "Via",
            7,
            pattern ->
                new Routes(document.plan())
                    .via(Routes.of(pattern)).stream()
                        .map(Station::getName)
                        .collect(Collectors.joining(SEPARATOR + " ")))
        .explained("For another way than the shortest, or to reverse: stations with ; between them")
        .setBy(
            (pattern, text) -> {
              List<Station> via =
                  Stream.of(text.split(SEPARATOR))
                      .filter(name -> !name.isBlank())
                      .map(name -> station(document, pattern, name))
                      .toList();
              if (!via.equals(new Routes(document.plan()).via(Routes.of(pattern)))) {
                reroute(document, pattern, end(pattern, true), via, end(pattern, false));
              }
            });
  }

  /**
   * The line over which a train comes to a call. It is a choice where two lines run side by side.
   */
  static Column<PatternCall> over(PlanDocument document) {
    return new Column<PatternCall>("Line", 6, call -> lineName(call.getStation()))
        .ofNames()
        .alias("via")
        .explained("The line over which it comes here")
        .onlyIf(
            call ->
                call.getStation().getJunction() != Junction.NO
                    && alternatives(document, call).size() > 1)
        .offering(
            call -> alternatives(document, call).stream().map(RouteColumns::lineName).toList())
        .setBy(
            (call, name) ->
                PatternEdits.setLine(
                    call,
                    TypedValues.choice(
                        name, "line", alternatives(document, call), RouteColumns::lineName)));
  }

  private static void setEnd(
      PlanDocument document, StoppingPattern pattern, boolean start, Station chosen) {
    List<Station> route = Routes.of(pattern);
    int last = route.size() - 1;
    int place =
        IntStream.rangeClosed(0, last)
            .filter(call -> Routes.isSamePlace(route.get(call), chosen))
            .findFirst()
            .orElse(-1);
    List<Station> via = new ArrayList<>(new Routes(document.plan()).via(route));
    if (Routes.isSamePlace(chosen, end(pattern, start))) {
      return;
    }
    if (place > 0 && place < last) {
      setRoute(
          document, pattern, start ? route.subList(place, last + 1) : route.subList(0, place + 1));
    } else if (place >= 0 && via.isEmpty()) {
      // Choosing the far end turns the pattern round.
      reroute(document, pattern, route.get(last), via, route.get(0));
    } else {
      reroute(
          document, pattern, start ? chosen : route.get(0), via, start ? route.get(last) : chosen);
    }
  }

  private static void reroute(
      PlanDocument document, StoppingPattern pattern, Station from, List<Station> via, Station to) {
    List<Station> stations = new ArrayList<>(via);
    stations.add(0, from);
    stations.add(to);
    setRoute(document, pattern, new Routes(document.plan()).through(stations));
  }

  /** The page follows a pattern that now starts on another line. */
  private static void setRoute(
      PlanDocument document, StoppingPattern pattern, List<Station> route) {
    PatternEdits.setRoute(pattern, route);
    document.showLine((Line) pattern.eContainer());
  }

  private static List<Station> alternatives(PlanDocument document, PatternCall call) {
    List<PatternCall> calls = ((StoppingPattern) call.eContainer()).getCalls();
    int place = calls.indexOf(call);
    return place == 0
        ? List.of()
        : new Topology(document.plan().getLines())
            .neighbours(calls.get(place - 1).getStation(), call.getStation().getName()).stream()
                .filter(row -> Routes.isSamePlace(row, call.getStation()))
                .toList();
  }

  private static Station station(PlanDocument document, StoppingPattern pattern, String name) {
    return TypedValues.choice(name, "station", reachable(document, pattern), Station::getName);
  }

  private static List<Station> reachable(PlanDocument document, StoppingPattern pattern) {
    return new Routes(document.plan()).reachable((Line) pattern.eContainer());
  }

  private static Station end(StoppingPattern pattern, boolean start) {
    return pattern.getCalls().get(start ? 0 : pattern.getCalls().size() - 1).getStation();
  }

  private static String lineName(Station station) {
    return Topology.line(station).getName();
  }
}
