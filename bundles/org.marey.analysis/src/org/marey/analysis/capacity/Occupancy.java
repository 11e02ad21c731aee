package org.marey.analysis.capacity;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.marey.analysis.Journey;
import org.marey.analysis.Period;
import org.marey.solver.snapshot.Corridor;
import org.marey.solver.snapshot.CorridorStation;
import org.marey.solver.snapshot.Schedule;

/**
 * How much of a period one section is in use, by compressing the timetable: the trains that enter
 * it in the period keep their order, running times and dwells, and are pushed as close as the rules
 * allow. The first then follows the last again, which closes the last train's share.
 *
 * @param station where the section ends
 */
public record Occupancy(Corridor corridor, int station, int trains, long seconds, Period period) {
  private static final int HOUR = 3600;
  private static final int QUARTER = HOUR / 4;

  /** Of each section of the corridor, in running order. */
  public static List<Occupancy> of(Schedule schedule, Period period) {
    return IntStream.range(1, schedule.corridor().stations().size())
        .mapToObj(station -> of(schedule, station, period))
        .toList();
  }

  /** The hour, from a full quarter, in which trains enter the most sections. */
  public static Period busiestHour(List<Schedule> schedules) {
    Map<Integer, Integer> entries = new TreeMap<>();
    Journey.all(schedules)
        .forEach(
            journey -> {
              for (int station = journey.train().firstStation();
                  station < journey.train().lastStation();
                  station++) {
                entries.merge(
                    journey.schedule().departure(journey.index(), station) / QUARTER,
                    1,
                    Integer::sum);
              }
            });
    int first =
        entries.keySet().stream()
            .max(
                Comparator.comparingInt(
                    quarter ->
                        IntStream.range(quarter, quarter + HOUR / QUARTER)
                            .map(next -> entries.getOrDefault(next, 0))
                            .sum()))
            .orElse(0);
    return new Period(first * QUARTER, first * QUARTER + HOUR);
  }

  /** Of the period; 1 is all of it. */
  public double share() {
    return (double) seconds / (period.to() - period.from());
  }

  private static Occupancy of(Schedule schedule, int station, Period period) {
    IntUnaryOperator entry = train -> schedule.departure(train, station - 1);
    List<Integer> trains =
        IntStream.range(0, schedule.corridor().trains().size())
            .filter(train -> schedule.corridor().train(train).runsInto(station))
            .filter(
                train ->
                    entry.applyAsInt(train) >= period.from()
                        && entry.applyAsInt(train) < period.to())
            .boxed()
            .sorted(Comparator.comparingInt(entry::applyAsInt))
            .toList();
    long seconds = 0;
    for (int place = 0; place < trains.size(); place++) {
      seconds +=
          leastInterval(
              schedule, station, trains.get(place), trains.get((place + 1) % trains.size()));
    }
    return new Occupancy(schedule.corridor(), station, trains.size(), seconds, period);
  }

  /** From one train's entry to the next. A station with one track counts as part of the section. */
  private static int leastInterval(Schedule schedule, int end, int leader, int follower) {
    int start = end - 1;
    CorridorStation first = schedule.corridor().station(start);
    CorridorStation last = schedule.corridor().station(end);
    int leaderEnters = schedule.departure(leader, start);
    int followerEnters = schedule.departure(follower, start);
    int standing = first.tracks() == 1 ? followerEnters - schedule.arrival(follower, start) : 0;
    int cleared =
        last.tracks() == 1 ? schedule.departure(leader, end) : schedule.arrival(leader, end);
    int followerRuns = schedule.arrival(follower, end) - followerEnters;
    return Math.max(
        first.headway() + standing, cleared - leaderEnters + last.headway() - followerRuns);
  }
}
