package org.marey.diagram.traffic;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.marey.diagram.draw.Colour;
import org.marey.diagram.traffic.PatternColours.Key;
import org.marey.model.Line;
import org.marey.model.Series;
import org.marey.model.trains.Trains;
import org.marey.solver.snapshot.Direction;
import org.marey.solver.snapshot.Schedule;

/** All that a chart shows of one line. It does not follow later changes to the plan. */
public final class Traffic {
  private static final int EMPTY_START = 6 * 3600;
  private static final int EMPTY_END = 9 * 3600;

  private final List<Post> posts;
  private final Map<String, Key> keys;
  private final List<Flow> flows;
  private final List<TrainPath> paths;
  private List<Mark> marks;

  private Traffic(List<Post> posts, Map<String, Key> keys, List<Flow> flows) {
    this.posts = posts;
    this.keys = keys;
    this.flows = flows;
    paths = flows.stream().flatMap(flow -> flow.paths().stream()).toList();
  }

  /** The line with those of the schedules that are for it. */
  public static Traffic of(Line line, List<Schedule> schedules) {
    PatternColours colours = new PatternColours(line);
    Map<String, Key> keys = new HashMap<>();
    line.getTrains().forEach(train -> keys.put(train.getName(), colours.of(train.getPattern())));
    for (Series series : line.getSeries()) {
      for (int number = Trains.size(series); number > 0; number--) {
        keys.putIfAbsent(Trains.name(series, number), colours.of(series.getPattern()));
      }
    }
    Traffic traffic = new Traffic(Post.along(line.getStations()), keys, List.of());
    for (Schedule schedule : schedules) {
      if (schedule.corridor().line().equals(line.getName())
          && schedule.corridor().stations().size() == line.getStations().size()) {
        traffic = traffic.with(new Flow(schedule, traffic.posts, traffic::colour));
      }
    }
    return traffic;
  }

  /**
   * With a schedule in place of the one for its direction, from which only the named trains differ.
   */
  public Traffic with(Schedule schedule, Set<String> changed) {
    Flow flow = new Flow(schedule, posts, this::colour);
    flows.stream()
        .filter(earlier -> earlier.direction() == flow.direction())
        .forEach(earlier -> flow.differsFrom(earlier, changed));
    return with(flow);
  }

  private Traffic with(Flow flow) {
    List<Flow> others = new ArrayList<>(flows);
    others.removeIf(other -> other.direction() == flow.direction());
    others.add(flow.direction() == Direction.FORWARD ? 0 : others.size(), flow);
    return new Traffic(posts, keys, others);
  }

  /** Without the trains of the other direction. */
  public Traffic only(Direction direction) {
    return new Traffic(
        posts, keys, flows.stream().filter(flow -> flow.direction() == direction).toList());
  }

  /** The stations, in the line's order. */
  public List<Post> posts() {
    return posts;
  }

  /** The directions that have trains, forward first. */
  public List<Direction> directions() {
    return flows.stream().map(Flow::direction).toList();
  }

  /** Such as "towards Harbour". */
  public String heading(Direction direction) {
    return "towards " + posts.get(direction == Direction.FORWARD ? posts.size() - 1 : 0).name();
  }

  /** The trains, forward first and then in plan order. */
  public List<TrainPath> paths() {
    return paths;
  }

  /** The overtakes and the conflicts. */
  public List<Mark> marks() {
    if (marks == null) {
      marks = flows.stream().flatMap(flow -> flow.marks().stream()).toList();
    }
    return marks;
  }

  /** The colours that the trains have. */
  public List<Key> keys() {
    Set<Key> used = new LinkedHashSet<>();
    paths.forEach(path -> used.add(keys.get(path.name())));
    used.remove(null);
    return List.copyOf(used);
  }

  /** The time of the first event; without trains, the start of a morning. */
  public int start() {
    return paths.stream().mapToInt(TrainPath::start).min().orElse(EMPTY_START);
  }

  /** The time of the last event; without trains, the end of a morning. */
  public int end() {
    return paths.stream().mapToInt(TrainPath::end).max().orElse(EMPTY_END);
  }

  private Colour colour(String train) {
    Key key = keys.get(train);
    return key == null ? Colour.PENCIL : key.colour();
  }
}
