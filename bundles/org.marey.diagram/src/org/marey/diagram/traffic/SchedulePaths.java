package org.marey.diagram.traffic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.marey.diagram.draw.Colour;
import org.marey.solver.snapshot.FlatCrossing;
import org.marey.solver.snapshot.Link;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.Schedule;

/**
 * Holds the paths of one schedule's trains on a route. Their marks are worked out when first asked
 * for.
 */
final class SchedulePaths {
  private final Schedule schedule;
  private final ChartRoute route;
  private final List<TrainPath> paths = new ArrayList<>();
  private Supplier<List<Mark>> finder;
  private List<Mark> marks;

  SchedulePaths(Schedule schedule, ChartRoute route, Function<TrainPath.Id, Colour> colours) {
    this.schedule = schedule;
    this.route = route;
    RoutePlacement placement = new RoutePlacement(route, schedule.network());
    for (int train = 0; train < schedule.network().trains().size(); train++) {
      paths.add(new TrainPath(schedule, train, placement, colours));
    }
    finder = () -> new MarkFinder(schedule, paths).find(hasTracks());
  }

  /** Also those that never come onto the route. */
  List<TrainPath> paths() {
    return paths;
  }

  /** Also those off the route. */
  List<Mark> marks() {
    if (marks == null) {
      marks = finder.get();
      finder = null;
    }
    return marks;
  }

  /** The turns and connections with both ends on the route. */
  Stream<DrawnLink> links() {
    return schedule.network().links().stream()
        .filter(link -> link.kind() != Link.Kind.INTERVAL)
        .map(
            link ->
                new DrawnLink(
                    link.kind() == Link.Kind.TURN,
                    paths.get(link.train()),
                    link.call(),
                    paths.get(link.toTrain()),
                    link.toCall()))
        .filter(
            link ->
                link.from().position(link.call()) >= 0 && link.to().position(link.toCall()) >= 0);
  }

  /** Says that only these trains differ from earlier paths, so that most of their marks hold. */
  void differsFrom(SchedulePaths earlier, Set<TrainPath.Id> trains) {
    // A fixed dispatch order ties together trains that are hours apart.
    if (!schedule.network().fixedDispatch()) {
      finder = () -> findNear(earlier, trains);
    }
  }

  private boolean hasTracks() {
    return paths.stream().anyMatch(path -> path.track(0) != Schedule.NO_TRACK);
  }

  private List<Mark> findNear(SchedulePaths earlier, Set<TrainPath.Id> trains) {
    IntSummaryStatistics changed = new IntSummaryStatistics();
    Stream.concat(paths.stream(), earlier.paths.stream())
        .filter(path -> trains.contains(path.id()))
        .forEach(path -> changed.combine(times(path)));
    int reach = reach();
    long from = (long) changed.getMin() - reach;
    long to = (long) changed.getMax() + reach;
    BitSet present = new BitSet();
    for (TrainPath path : paths) {
      IntSummaryStatistics times = times(path);
      present.set(path.index(), times.getMin() <= to + reach && times.getMax() >= from - reach);
    }
    Predicate<Mark> near =
        mark -> mark.time() >= from && mark.time() <= to || mark.involves(trains);
    SchedulePaths part =
        new SchedulePaths(scheduleOf(withPartners(present)), route, any -> Colour.PENCIL);
    List<Mark> found = new MarkFinder(part.schedule, part.paths).find(hasTracks());
    return Stream.concat(
            earlier.marks().stream().filter(near.negate()), found.stream().filter(near))
        .toList();
  }

  /** The longest time for which a train that has gone can still be in another's way. */
  private int reach() {
    Network network = schedule.network();
    return IntStream.concat(
            network.stations().stream()
                .mapToInt(station -> Math.max(station.headway(), station.clearance())),
            network.crossings().stream().mapToInt(FlatCrossing::gap))
        .max()
        .orElse(0);
  }

  private int[] withPartners(BitSet trains) {
    BitSet all = (BitSet) trains.clone();
    for (Link link : schedule.network().links()) {
      if (trains.get(link.train()) || trains.get(link.toTrain())) {
        all.set(link.train());
        all.set(link.toTrain());
      }
    }
    return all.stream().toArray();
  }

  /** The indices are in ascending order. */
  private Schedule scheduleOf(int[] trains) {
    Network network = schedule.network();
    List<Link> links = new ArrayList<>();
    for (Link link : network.links()) {
      int from = Arrays.binarySearch(trains, link.train());
      int to = Arrays.binarySearch(trains, link.toTrain());
      if (from >= 0 && to >= 0) {
        links.add(link.between(from, to));
      }
    }
    Schedule.Builder times =
        Schedule.builder(
            network.withTrains(IntStream.of(trains).mapToObj(network::train).toList(), links));
    for (int train = 0; train < trains.length; train++) {
      TrainPath path = paths.get(trains[train]);
      for (int call = 0; call < path.calls(); call++) {
        times
            .timesOfCall(train, call, path.arrival(call), path.departure(call))
            .trackOfCall(train, call, path.track(call));
      }
    }
    return times.build();
  }

  private static IntSummaryStatistics times(TrainPath path) {
    IntSummaryStatistics times = new IntSummaryStatistics();
    for (int call = 0; call < path.calls(); call++) {
      times.accept(path.arrival(call));
      times.accept(path.departure(call));
    }
    return times;
  }
}
