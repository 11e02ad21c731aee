package org.marey.diagram.traffic;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.marey.base.Clock;
import org.marey.diagram.draw.Colour;
import org.marey.solver.check.Checker;
import org.marey.solver.check.Violation;
import org.marey.solver.snapshot.Direction;
import org.marey.solver.snapshot.Overtake;
import org.marey.solver.snapshot.Schedule;

/** The trains of one direction. Their marks are worked out when first asked for. */
final class Flow {
  private final Schedule schedule;
  private final List<Post> posts;
  private final List<TrainPath> paths = new ArrayList<>();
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
      marks = new ArrayList<>();
      Overtake.in(schedule).forEach(overtake -> marks.add(mark(overtake)));
      Checker.check(schedule).forEach(violation -> marks.add(mark(violation)));
    }
    return marks;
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
