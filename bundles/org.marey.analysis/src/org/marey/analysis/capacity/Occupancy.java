package org.marey.analysis.capacity;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.marey.analysis.Journey;
import org.marey.analysis.Period;
import org.marey.solver.events.Events;
import org.marey.solver.events.Resources;
import org.marey.solver.snapshot.NetworkTrain;
import org.marey.solver.snapshot.Schedule;

/**
 * Says how much of a period one line section is in use, by {@link Compression} of the timetable.
 */
public record Occupancy(LineSection section, int trains, long seconds, Period period) {
  private static final int HOUR = 3600;
  private static final int QUARTER = HOUR / 4;

  /** Of each line section that has trains at all, for those that enter it in the period. */
  public static List<Occupancy> of(Schedule timetable, Period period) {
    Resources resources = new Resources(Events.of(timetable));
    int[] times = resources.events().times(timetable);
    List<Journey> journeys = Journey.all(List.of(timetable)).toList();
    List<Occupancy> occupancies = new ArrayList<>();
    for (LineSection section : LineSection.of(timetable.network())) {
      Compression compression = new Compression(resources, timetable, times);
      boolean used = false;
      for (Journey journey : journeys) {
        NetworkTrain train = journey.train();
        for (int from = 0; from < train.lastCall(); ) {
          int to = from;
          while (to < train.lastCall() && section.carries(train.call(to + 1))) {
            to++;
          }
          used |= to > from;
          if (to > from
              && journey.departure(from) >= period.from()
              && journey.departure(from) < period.to()) {
            compression.add(journey.index(), from, to);
          }
          from = Math.max(to, from + 1);
        }
      }
      if (used) {
        occupancies.add(
            new Occupancy(section, compression.passages(), compression.seconds(), period));
      }
    }
    return occupancies;
  }

  /** The hour, from a full quarter, in which trains enter the most sections. */
  public static Period busiestHour(List<Schedule> schedules) {
    Map<Integer, Integer> entries = new TreeMap<>();
    for (Journey journey : Journey.all(schedules).toList()) {
      for (int call = 0; call < journey.train().lastCall(); call++) {
        entries.merge(journey.departure(call) / QUARTER, 1, Integer::sum);
      }
    }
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
}
