package org.marey.diagram.print;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.marey.base.Clock;
import org.marey.diagram.traffic.Traffic;
import org.marey.model.Line;
import org.marey.model.Plan;
import org.marey.model.Station;
import org.marey.model.Timetable;
import org.marey.planning.Snapshots;
import org.marey.planning.TimetableFit;
import org.marey.planning.Timetables;
import org.marey.solver.snapshot.Corridor;
import org.marey.solver.snapshot.Direction;
import org.marey.solver.snapshot.Schedule;

/** The part of a plan that a picture shows. Null stands for a default, as in {@link Picture}. */
record Selection(
    Plan plan,
    Timetable timetable,
    String comparedName,
    List<Schedule> compared,
    boolean occupancy,
    String title,
    String line,
    String towards,
    List<String> stations,
    Integer from,
    Integer to) {
  private static final int ROUNDING = 900;

  /** Why nothing can be drawn, or null. */
  String refusal() {
    if (plan.getLines().isEmpty()) {
      return "the plan has no line to draw";
    } else if (line != null
        && plan.getLines().stream().map(Line::getName).noneMatch(line::equals)) {
      return "there is no line \""
          + line
          + "\"; the plan has "
          + String.join(", ", plan.getLines().stream().map(Line::getName).toList());
    } else if (from != null && to != null && to <= from) {
      return "the picture ends at "
          + Clock.formatShort(to)
          + ", which is not after its start at "
          + Clock.formatShort(from)
          + "; after midnight, count on from 24:00";
    } else if (stations != null && !occupancy) {
      return "only an occupancy chart can be limited to some stations";
    }
    for (String station : stations == null ? List.<String>of() : stations) {
      if (plan.getLines().stream()
          .filter(this::isNamed)
          .noneMatch(each -> names(each).contains(station))) {
        return "there is no station \"" + station + "\" on " + (line == null ? "any line" : line);
      }
    }
    return lines().isEmpty() ? "no line of the picture ends at \"" + towards + "\"" : null;
  }

  List<Line> lines() {
    return plan.getLines().stream()
        .filter(
            each ->
                isNamed(each)
                    && !posts(each).isEmpty()
                    && (towards == null || direction(each) != null))
        .toList();
  }

  String heading() {
    return title != null
        ? title
        : plan.getName() != null
            ? plan.getName()
            : occupancy ? "Track occupancy" : "Time-distance diagram";
  }

  /** One for each line, over the whole time range. */
  List<Panel> panels() {
    List<Corridor> corridors = Snapshots.of(plan);
    List<Schedule> shown = schedules(timetable, corridors);

    String times =
        timetable == null
            ? "trains as requested"
            : "timetable "
                + timetable.getName()
                + (Timetables.isOutdated(timetable, corridors)
                    ? " (the plan has changed since)"
                    : "");
    List<Panel> panels = new ArrayList<>();
    for (Line each : lines()) {
      Traffic traffic = traffic(each, shown);
      Traffic ghosts = compared == null ? null : traffic(each, compared);
      Traffic widest = ghosts == null ? traffic : ghosts;
      int first = Math.floorDiv(Math.min(traffic.start(), widest.start()), ROUNDING) * ROUNDING;
      int last = (Math.floorDiv(Math.max(traffic.end(), widest.end()), ROUNDING) + 1) * ROUNDING;
      int start = from != null ? from : to != null ? Math.min(first, to - ROUNDING) : first;
      int end = to != null ? to : Math.max(last, start + ROUNDING);
      List<String> caption = new ArrayList<>(List.of(each.getName(), times));
      if (towards != null) {
        caption.add(1, "towards " + towards);
      }
      if (occupancy) {
        caption.add(1, "track occupancy");
      }
      panels.add(
          new Panel(
              heading(),
              caption,
              traffic,
              occupancy ? posts(each) : null,
              ghosts,
              comparedName,
              start,
              end));
    }
    return panels;
  }

  private Traffic traffic(Line each, List<Schedule> schedules) {
    Traffic traffic = Traffic.of(each, schedules);
    return towards == null ? traffic : traffic.only(direction(each));
  }

  private static List<Schedule> schedules(Timetable times, List<Corridor> corridors) {
    return times == null
        ? corridors.stream().map(Schedule::alone).toList()
        : TimetableFit.of(times, corridors).schedules();
  }

  private boolean isNamed(Line each) {
    return line == null || line.equals(each.getName());
  }

  private Direction direction(Line each) {
    int place = names(each).indexOf(towards);
    return place == 0
        ? Direction.BACKWARD
        : place == each.getStations().size() - 1 ? Direction.FORWARD : null;
  }

  private List<Integer> posts(Line each) {
    List<String> names = names(each);
    return IntStream.range(0, names.size())
        .filter(post -> stations == null || stations.contains(names.get(post)))
        .boxed()
        .toList();
  }

  private static List<String> names(Line each) {
    return each.getStations().stream().map(Station::getName).toList();
  }
}
