package org.marey.diagram.traffic;

import java.util.Arrays;
import java.util.List;
import org.marey.solver.snapshot.Corridor;
import org.marey.solver.snapshot.Direction;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.NetworkCall;
import org.marey.solver.snapshot.NetworkStation;
import org.marey.solver.snapshot.Section;

/** Says where the stations and sections of one network lie on a route. */
final class RoutePlacement {
  private final ChartRoute route;
  private final Network network;
  private final int[] positions;
  private final double[] places;
  private final boolean[] sections;

  RoutePlacement(ChartRoute route, Network network) {
    this.route = route;
    this.network = network;
    positions =
        network.stations().stream()
            .mapToInt(station -> route.position(station.line(), station.name()))
            .toArray();
    List<AxisStation> axis = route.axisStations();
    places =
        Arrays.stream(positions)
            .mapToDouble(position -> position < 0 ? Double.NaN : axis.get(position).place())
            .toArray();
    sections = new boolean[network.sections().size()];
    for (int index = 0; index < sections.length; index++) {
      Section section = network.section(index);
      sections[index] =
          route.joins(positions[section.from()], positions[section.to()], section.line());
    }
  }

  /** Negative for a station that is off the route. */
  int position(int station) {
    return positions[station];
  }

  /** NaN for a station that is off the route. */
  double place(int station) {
    return places[station];
  }

  boolean has(int section) {
    return section != NetworkCall.NO_SECTION && sections[section];
  }

  boolean isEmpty() {
    return Arrays.stream(positions).allMatch(position -> position < 0);
  }

  /** The direction along the route whose tracks a call stands on. */
  Direction side(int train, int call) {
    int index = network.train(train).call(call).station();
    NetworkStation station = network.station(index);
    // A corridor numbers its stations in running order, so all its trains count as forward.
    Corridor corridor = network.corridor().orElse(null);
    AxisStation onAxis = route.axisStations().get(positions[index]);
    boolean forward =
        corridor == null
            ? network.arrivesForward(train, call)
            : (corridor.direction() == Direction.FORWARD)
                != (onAxis.junction() && route.isReversed(station.line(), station.name()));
    return forward == onAxis.forward() ? Direction.FORWARD : Direction.BACKWARD;
  }
}
