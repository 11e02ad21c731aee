package org.marey.analysis.disruption;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.marey.analysis.Inquiry;
import org.marey.analysis.answer.Answer;
import org.marey.analysis.answer.Facts;
import org.marey.base.Clock;
import org.marey.base.InputException;
import org.marey.base.text.Wording;
import org.marey.planning.times.Schedules;
import org.marey.solver.snapshot.CorridorTrain;
import org.marey.solver.snapshot.Schedule;

/**
 * Many days with small incidents. On each, a train is late by chance, at any one of its stations
 * but the last, for an exponentially distributed time.
 *
 * @param percent the chance that a train has an incident
 * @param mean of an incident's delay, in seconds
 */
public record RandomDelays(int runs, int percent, int mean, long seed) {
  /** A thousand days on which one train in five loses three minutes on average. */
  public static final RandomDelays DEFAULT = new RandomDelays(1000, 20, 180, 0);

  private static final int MOST_RUNS = 1_000_000;

  /** The mean knock-on delay with all orders kept. Refuses a timetable with conflicts. */
  public Answer through(List<Schedule> timetable, Inquiry inquiry) throws InputException {
    requireSense();
    List<KnockOn> corridors = new ArrayList<>();
    for (Schedule schedule : timetable) {
      Schedules.requireValid(schedule);
      corridors.add(new KnockOn(new DelayPropagation(schedule)));
    }
    SplittableRandom random = new SplittableRandom(seed);
    long[] totals = new long[runs];
    long primary = 0;
    int done = 0;
    do {
      inquiry.report("Simulating", (double) done / runs);
      for (KnockOn corridor : corridors) {
        int[] incidents = draw(corridor.propagation(), random);
        primary += Arrays.stream(incidents).asLongStream().sum();
        totals[done] += corridor.run(incidents);
      }
    } while (++done < runs && !inquiry.isOver());
    return answer(Arrays.stream(totals, 0, done).sorted().toArray(), primary / done, corridors);
  }

  /** Refuses figures that cannot be simulated. */
  public void requireSense() throws InputException {
    Incident.requireDelay(mean);
    if (runs < 2 || runs > MOST_RUNS) {
      throw new InputException(
          "The number of runs must be from 2 to " + MOST_RUNS + ", not " + runs + ".");
    }
    if (percent < 1 || percent > 100) {
      throw new InputException(
          "The share of late trains must be from 1 to 100 %, not " + percent + ".");
    }
  }

  private int[] draw(DelayPropagation propagation, SplittableRandom random) {
    int[] incidents = new int[propagation.events().count()];
    List<CorridorTrain> trains = propagation.timetable().corridor().trains();
    for (int train = 0; train < trains.size(); train++) {
      if (random.nextInt(100) < percent) {
        int station =
            random.nextInt(trains.get(train).firstStation(), trains.get(train).lastStation());
        incidents[propagation.events().departure(train, station)] =
            (int) Math.round(-mean * StrictMath.log(1 - random.nextDouble()));
      }
    }
    return incidents;
  }

  private Answer answer(long[] sorted, long primary, List<KnockOn> corridors) {
    double average = Arrays.stream(sorted).average().orElseThrow();
    double squares =
        Arrays.stream(sorted).mapToDouble(total -> (total - average) * (total - average)).sum();
    long error = Math.round(Math.sqrt(squares / Math.max(1, sorted.length - 1) / sorted.length));
    long badDay = sorted[(sorted.length * 9 - 1) / 10];
    return new Answer(
        "On average, "
            + Clock.formatDuration(primary)
            + " of random delays cause "
            + Clock.formatDuration(Math.round(average))
            + " of knock-on delay. Nine runs in ten stay within "
            + Clock.formatDuration(badDay)
            + ".",
        false,
        "These are means of "
            + Wording.count(sorted.length, "run")
            + " with seed "
            + seed
            + (sorted.length == 1
                ? "."
                : "; the total has a standard error of " + Clock.formatDuration(error) + "."),
        KnockOn.sections(corridors),
        new Facts()
            .and("runs", sorted.length)
            .and("seed", seed)
            .and("primary_delay", primary)
            .and("knock_on", Math.round(average))
            .and("standard_error", sorted.length == 1 ? null : error)
            .and("knock_on_90th_percentile", badDay));
  }
}
