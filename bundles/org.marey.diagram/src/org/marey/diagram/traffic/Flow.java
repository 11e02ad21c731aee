package org.marey.diagram.traffic;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.marey.base.Clock;
import org.marey.diagram.draw.Colour;
import org.marey.solver.check.Checker;
import org.marey.solver.check.Violation;
import org.marey.solver.snapshot.Corridor;
import org.marey.solver.snapshot.Direction;
import org.marey.solver.snapshot.Overtake;
import org.marey.solver.snapshot.Schedule;

/** The trains of one direction. Their marks are worked out when first asked for. */
final class Flow {
  private final Schedule schedule;
  private final List<Post> posts;
  private final List<TrainPath> paths = new ArrayList<>();
  private Supplier<List<Mark>> finder = this::findAll;
  private List<Mark> marks;

  Flow(Schedule schedule, List<Post> posts, Function<String, Colour> colours) {
    this.schedule = schedule;
    this.posts = posts;
    for (int train = 0; train < schedule.corridor().trains().size(); train++) {
      paths.add(
          new TrainPath(schedule, train, colours.apply(schedule.corridor().train(train).name())));
    }
  }

  Direction direction() {
    return schedule.corridor().direction();
  }

  List<TrainPath> paths() {
    return paths;
  }

  List<Mark> marks() {
    if (marks == null) {
      marks = finder.get();
    }
    return marks;
  }

  /** Says that only these trains differ from an earlier flow, so that most of its marks hold. */
  void differsFrom(Flow earlier, Set<String> trains) {
    // A fixed dispatch order ties together trains that are hours apart.
    if (!schedule.corridor().fixedDispatch()) {
      finder = () -> findNear(earlier, trains);
    }
  }

  private List<Mark> findAll() {
    List<Mark> found = new ArrayList<>();
    Overtake.in(schedule).forEach(overtake -> found.add(mark(overtake)));
    Checker.check(schedule).forEach(violation -> found.add(mark(violation)));
    return found;
  }

  private List<Mark> findNear(Flow earlier, Set<String> trains) {
    List<TrainPath> changed =
        Stream.concat(paths.stream(), earlier.paths.stream())
            .filter(path -> trains.contains(path.name()))
            .toList();
    int headway = posts.stream().mapToInt(Post::headway).max().orElse(0);
    long from = changed.stream().mapToLong(TrainPath::start).min().orElse(0);
    long to = changed.stream().mapToLong(TrainPath::end).max().orElse(0) + headway;
    Predicate<Mark> near = mark -> mark.time() >= from && mark.time() <= to;
    List<TrainPath> present =
        paths.stream().filter(path -> path.start() <= to && path.end() >= from - headway).toList();
    Flow part = new Flow(scheduleOf(present), posts, name -> Colour.PENCIL);
    return Stream.concat(
            earlier.marks().stream().filter(near.negate()), part.marks().stream().filter(near))
        .toList();
  }

  private Schedule scheduleOf(List<TrainPath> some) {
    Corridor corridor = schedule.corridor();
    Schedule.Builder times =
        Schedule.builder(
            corridor.withTrains(some.stream().map(path -> corridor.train(path.index())).toList()));
    for (int train = 0; train < some.size(); train++) {
      TrainPath path = some.get(train);
      for (int call = 0; call < path.calls(); call++) {
        times
            .times(train, path.station(call), path.arrival(call), path.departure(call))
            .track(train, path.station(call), path.track(call));
      }
    }
    return times.build();
  }

  private Mark mark(Overtake overtake) {
    TrainPath slow = paths.get(overtake.overtaken());
    TrainPath fast = paths.get(overtake.overtaker());
    int call = overtake.station() - fast.station(0);
    Post post = posts.get(fast.post(call));
    return new Mark(
        Mark.Kind.OVERTAKE,
        (fast.arrival(call) + (double) fast.departure(call)) / 2,
        fast.post(call),
        post.place(),
        List.of(slow, fast),
        fast.name()
            + " overtakes "
            + slow.name()
            + " at "
            + post.name()
            + " at "
            + Clock.formatShort(fast.departure(call)));
  }

  private Mark mark(Violation violation) {
    List<TrainPath> trains = violation.trains().stream().map(paths::get).toList();
    TrainPath train = trains.get(trains.size() - 1);
    int call = violation.station() - train.station(0);
    int post = train.post(call);
    double place = posts.get(post).place();
    boolean crossing = violation.kind() == Violation.Kind.OPEN_LINE;
    if (!crossing && violation.kind() != Violation.Kind.RUNNING_TIME) {
      return new Mark(
          Mark.Kind.STATION_CONFLICT, violation.time(), post, place, trains, violation.message());
    }
    double share = crossing ? crossing(trains.get(0), train, violation.station()) : 0.5;
    double left = train.departure(call - 1);
    double before = posts.get(train.post(call - 1)).place();
    return new Mark(
        Mark.Kind.OPEN_LINE_CONFLICT,
        left + share * (train.arrival(call) - left),
        post,
        before + share * (place - before),
        trains,
        violation.message());
  }

  /** How far along the section the two paths cross. */
  private double crossing(TrainPath passed, TrainPath passer, int station) {
    double behind =
        schedule.departure(passer.index(), station - 1)
            - schedule.departure(passed.index(), station - 1);
    double ahead =
        schedule.arrival(passed.index(), station) - schedule.arrival(passer.index(), station);
    return behind / (behind + ahead);
  }
}
