package org.marey.analysis.changes;

import java.util.ArrayList;
import java.util.List;
import org.marey.analysis.Journey;
import org.marey.analysis.answer.AnswerRow;
import org.marey.analysis.answer.AnswerSection;
import org.marey.analysis.answer.Facts;
import org.marey.base.Clock;
import org.marey.solver.snapshot.Link;
import org.marey.solver.snapshot.Schedule;

/** A change of trains that a plan asks for, with the time that a timetable leaves for it. */
public record Connection(Journey feeder, Journey onward, Link link) {
  /** All that the schedules' networks have. */
  public static List<Connection> in(List<Schedule> schedules) {
    List<Connection> connections = new ArrayList<>();
    for (Schedule times : schedules) {
      for (Link link : times.network().links()) {
        if (link.kind() == Link.Kind.CONNECTION) {
          connections.add(
              new Connection(
                  new Journey(times, link.train()), new Journey(times, link.toTrain()), link));
        }
      }
    }
    return connections;
  }

  /** The table of those that leave too little time. */
  public static AnswerSection broken(Schedule times) {
    return new AnswerSection(
        "connections_broken",
        "Connections broken",
        in(List.of(times)).stream()
            .filter(one -> !one.isMade())
            .map(one -> one.row("it needs " + Clock.formatDuration(one.link.min())))
            .toList());
  }

  /** From the feeder's arrival to the other train's departure. */
  public int seconds() {
    return onward.departure(link.toCall()) - feeder.arrival(link.call());
  }

  /** Whether there is time to change. */
  public boolean isMade() {
    return seconds() >= link.min();
  }

  /** Tells it from the others, in any timetable. */
  Object key() {
    return List.of(feeder.key(), onward.key(), feeder.station(link.call()));
  }

  AnswerRow row(String remark) {
    String station = feeder.station(link.call());
    int arrival = feeder.arrival(link.call());
    return new AnswerRow(
            feeder.name() + " to " + onward.name(),
            Clock.formatDuration(seconds()),
            "to change at " + station + "; " + remark,
            new Facts()
                .and("train", feeder.name())
                .and("to_train", onward.name())
                .and("station", station)
                .and("seconds", seconds())
                .and("made", isMade()))
        .about(
            List.of(feeder.key(), onward.key()),
            feeder.mark(link.call(), arrival, arrival + Math.max(0, seconds()), ""));
  }
}
