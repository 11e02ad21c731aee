package org.marey.diagram.traffic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.marey.diagram.draw.Colour;
import org.marey.diagram.traffic.PatternColours.Key;
import org.marey.model.Line;
import org.marey.model.Series;
import org.marey.model.StoppingPattern;
import org.marey.model.Train;
import org.marey.model.trains.Trains;
import org.marey.solver.snapshot.Direction;
import org.marey.solver.snapshot.Schedule;

/**
 * Holds all that a chart shows of one route: its paths, marks and links. It does not follow later
 * changes to the plan.
 */
public final class Traffic {
  private static final int EMPTY_START = 6 * 3600;
  private static final int EMPTY_END = 9 * 3600;

  private record Service(Key key, String type) {}

  private final ChartRoute route;
  private final Map<TrainPath.Id, Service> services;
  private final List<SchedulePaths> schedulePaths;
  private final Predicate<TrainPath> filter;
  private final List<TrainPath> paths;
  private List<Mark> marks;
  private List<DrawnLink> links;

  private Traffic(
      ChartRoute route,
      Map<TrainPath.Id, Service> services,
      List<SchedulePaths> schedulePaths,
      Predicate<TrainPath> filter) {
    this.route = route;
    this.services = services;
    this.schedulePaths = schedulePaths;
    this.filter = filter;
    paths = schedulePaths.stream().flatMap(part -> part.paths().stream()).filter(filter).toList();
  }

  /** The whole line. */
  public static Traffic of(Line line, List<Schedule> schedules) {
    return of(ChartRoute.of(line), schedules);
  }

  /** Those trains of the schedules that come to a station of the route. */
  public static Traffic of(ChartRoute route, List<Schedule> schedules) {
    Map<TrainPath.Id, Service> services = new HashMap<>();
    PatternColours colours = null;
    for (Line line : route.lines()) {
      if (line.getPatterns().isEmpty()) {
        continue;
      }
      if (colours == null || colours.of(line.getPatterns().get(0)) == null) {
        colours = new PatternColours(line);
      }
      for (Train train : line.getTrains()) {
        services.put(
            new TrainPath.Id(line.getName(), train.getName()),
            service(colours, train.getPattern()));
      }
      for (Series series : line.getSeries()) {
        Service service = service(colours, series.getPattern());
        for (int number = Trains.size(series); number > 0; number--) {
          services.putIfAbsent(
              new TrainPath.Id(line.getName(), Trains.name(series, number)), service);
        }
      }
    }
    List<SchedulePaths> schedulePaths =
        schedules.stream()
            .filter(schedule -> !new RoutePlacement(route, schedule.network()).isEmpty())
            .map(schedule -> new SchedulePaths(schedule, route, train -> colour(services, train)))
            .toList();
    return new Traffic(route, services, schedulePaths, path -> path.firstShown() >= 0);
  }

  /** What a filter by type goes by: the pattern's type, or its name if it has none. */
  public static String type(StoppingPattern pattern) {
    return pattern.getType() == null || pattern.getType().isEmpty()
        ? pattern.getName()
        : pattern.getType();
  }

  /** With a schedule in place of those that had its trains, of which only the named ones differ. */
  public Traffic with(Schedule schedule, Set<TrainPath.Id> changed) {
    SchedulePaths part = new SchedulePaths(schedule, route, train -> colour(services, train));
    Set<TrainPath.Id> taken = part.paths().stream().map(TrainPath::id).collect(Collectors.toSet());
    List<SchedulePaths> earlier =
        schedulePaths.stream()
            .filter(one -> !one.paths().isEmpty() && taken.contains(one.paths().get(0).id()))
            .toList();
    if (earlier.size() == 1) {
      part.differsFrom(earlier.get(0), changed);
    }
    List<SchedulePaths> others = new ArrayList<>(schedulePaths);
    others.removeAll(earlier);
    others.add(part);
    return new Traffic(
        route,
        services,
        others,
        filter.or(path -> path.firstShown() >= 0 && changed.contains(path.id())));
  }

  /** Without the trains that never run this way along the route. */
  public Traffic only(Direction direction) {
    return new Traffic(route, services, schedulePaths, filter.and(path -> path.runs(direction)));
  }

  /** Only the trains of these {@link #type types}. */
  public Traffic only(Predicate<String> types) {
    return new Traffic(
        route,
        services,
        schedulePaths,
        filter.and(
            path ->
                !services.containsKey(path.id()) || types.test(services.get(path.id()).type())));
  }

  /** A train of any schedule as it would lie on this route. */
  public TrainPath pathOf(Schedule schedule, int train, Colour colour) {
    return new TrainPath(
        schedule, train, new RoutePlacement(route, schedule.network()), any -> colour);
  }

  /** What it is seen from. */
  public ChartRoute route() {
    return route;
  }

  /** The stations, in the route's order. */
  public List<AxisStation> axisStations() {
    return route.axisStations();
  }

  /** The directions that have trains, forward first. */
  public List<Direction> directions() {
    return Stream.of(Direction.values())
        .filter(way -> paths.stream().anyMatch(path -> path.runs(way)))
        .toList();
  }

  /** Such as "towards Harbour". */
  public String heading(Direction direction) {
    return "towards "
        + axisStations().get(direction == Direction.FORWARD ? axisStations().size() - 1 : 0).name();
  }

  /** The trains, schedule by schedule in plan order. */
  public List<TrainPath> paths() {
    return paths;
  }

  /** The types of its trains, in alphabetical order. */
  public List<String> types() {
    return paths.stream()
        .map(path -> services.get(path.id()))
        .filter(Objects::nonNull)
        .map(Service::type)
        .distinct()
        .sorted()
        .toList();
  }

  /** The overtakes and crossings among its trains, and their conflicts, on the route. */
  public List<Mark> marks() {
    if (marks == null) {
      marks =
          schedulePaths.stream()
              .flatMap(part -> part.marks().stream())
              .filter(this::shows)
              .toList();
    }
    return marks;
  }

  /** The conflicts of these trains, also those off the route. */
  public List<Mark> conflictsOf(Set<TrainPath.Id> trains) {
    return schedulePaths.stream()
        .flatMap(part -> part.marks().stream())
        .filter(mark -> mark.isConflict() && mark.involves(trains))
        .toList();
  }

  /** The turns and connections among its trains. */
  public List<DrawnLink> links() {
    if (links == null) {
      links =
          schedulePaths.stream()
              .flatMap(SchedulePaths::links)
              .filter(link -> filter.test(link.from()) && filter.test(link.to()))
              .toList();
    }
    return links;
  }

  /** The colours that these trains have, by their labels. */
  public List<Key> keys(List<TrainPath> some) {
    return some.stream()
        .map(path -> services.get(path.id()))
        .filter(Objects::nonNull)
        .map(Service::key)
        .distinct()
        .sorted(Comparator.comparing(Key::label))
        .toList();
  }

  /** The most trains, of both directions, that enter one section between two times. */
  public int mostTrainsOnASection(int from, int to) {
    int[] counts = new int[axisStations().size()];
    for (TrainPath path : paths) {
      for (int call = 1; call < path.calls(); call++) {
        int entry = path.departure(call - 1);
        if (path.runsOnRoute(call) && entry >= from && entry < to) {
          counts[Math.max(path.position(call - 1), path.position(call))]++;
        }
      }
    }
    return IntStream.of(counts).max().orElse(0);
  }

  /** The time of the first event; without trains, the start of a morning. */
  public int start() {
    return paths.stream().mapToInt(TrainPath::start).min().orElse(EMPTY_START);
  }

  /** The time of the last event; without trains, the end of a morning. */
  public int end() {
    return paths.stream().mapToInt(TrainPath::end).max().orElse(EMPTY_END);
  }

  private boolean shows(Mark mark) {
    int shown = 0;
    for (TrainPath train : mark.trains()) {
      shown += filter.test(train) ? 1 : 0;
    }
    return !Double.isNaN(mark.place()) && shown >= (mark.isConflict() ? 1 : mark.trains().size());
  }

  private static Service service(PatternColours colours, StoppingPattern pattern) {
    return new Service(colours.of(pattern), type(pattern));
  }

  private static Colour colour(Map<TrainPath.Id, Service> services, TrainPath.Id train) {
    Service service = services.get(train);
    return service == null ? Colour.PENCIL : service.key().colour();
  }
}
