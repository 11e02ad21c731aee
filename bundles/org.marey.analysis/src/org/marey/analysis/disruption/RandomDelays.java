package org.marey.analysis.disruption;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.marey.analysis.Inquiry;
import org.marey.analysis.answer.Answer;
import org.marey.analysis.answer.AnswerSection;
import org.marey.analysis.answer.Facts;
import org.marey.base.Clock;
import org.marey.base.InputException;
import org.marey.base.text.Wording;
import org.marey.planning.times.DelayWords;
import org.marey.planning.times.Schedules;
import org.marey.solver.snapshot.NetworkTrain;
import org.marey.solver.snapshot.Schedule;

/**
 * Simulates many days with small incidents. On each day, a train is late by chance, at any one of
 * its stations but the last, for an exponentially distributed time.
 *
 * @param percent the chance that a train has an incident
 * @param mean of an incident's delay, in seconds
 * @param hold the longest that a train waits for a connection, in seconds
 * @param punctual how late a train may come to its last station and still count as punctual
 */
public record RandomDelays(int runs, int percent, int mean, long seed, int hold, int punctual) {
  /** A thousand days on which one train in five loses three minutes on average. */
  public static final RandomDelays DEFAULT =
      new RandomDelays(1000, 20, 180, 0, DelayPropagation.USUAL_HOLD, 300);

  private static final int MOST_RUNS = 1_000_000;

  /** The mean knock-on delay with all orders kept. Refuses a timetable with conflicts. */
  public Answer through(List<Schedule> timetable, Inquiry inquiry) throws InputException {
    requireSense();
    List<KnockOnTotals> parts = new ArrayList<>();
    for (Schedule schedule : timetable) {
      Schedules.requireValid(schedule);
      parts.add(new KnockOnTotals(new DelayPropagation(schedule, hold), punctual));
    }
    SplittableRandom random = new SplittableRandom(seed);
    long[] totals = new long[runs];
    long primary = 0;
    int done = 0;
    do {
      inquiry.report("Simulating", (double) done / runs);
      for (KnockOnTotals part : parts) {
        int[] incidents = draw(part.propagation(), random);
        for (int seconds : incidents) {
          primary += seconds;
        }
        totals[done] += part.run(incidents);
      }
    } while (++done < runs && !inquiry.isOver());
    return answer(Arrays.stream(totals, 0, done).sorted().toArray(), primary / done, parts);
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
    List<NetworkTrain> trains = propagation.timetable().network().trains();
    for (int train = 0; train < trains.size(); train++) {
      if (random.nextInt(100) < percent) {
        int call = random.nextInt(0, trains.get(train).lastCall());
        incidents[propagation.events().departure(train, call)] =
            (int) Math.round(-mean * StrictMath.log(1 - random.nextDouble()));
      }
    }
    return incidents;
  }

  private Answer answer(long[] sorted, long primary, List<KnockOnTotals> parts) {
    double average = Arrays.stream(sorted).average().orElseThrow();
    double squares =
        Arrays.stream(sorted).mapToDouble(total -> (total - average) * (total - average)).sum();
    long error = Math.round(Math.sqrt(squares / Math.max(1, sorted.length - 1) / sorted.length));
    boolean weighted =
        parts.stream()
            .map(part -> part.propagation().timetable().network())
            .anyMatch(DelayWords::isWeighted);
    long badDay = sorted[(sorted.length * 9 - 1) / 10];
    double punctuality = Math.round(1000 * KnockOnTotals.punctuality(parts)) / 10.0;
    List<AnswerSection> sections = new ArrayList<>(KnockOnTotals.sections(parts));
    sections.addAll(0, KnockOnTotals.sources(parts));
    return new Answer(
        punctuality
            + " % of trains arrive within "
            + Clock.formatDuration(punctual)
            + " of their time. On average, "
            + Clock.formatDuration(primary)
            + " of random delays cause "
            + Clock.formatDuration(Math.round(average))
            + (weighted ? " of weighted" : " of")
            + " knock-on delay. Nine runs in ten stay within "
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
        sections,
        new Facts()
            .and("runs", sorted.length)
            .and("seed", seed)
            .and("punctuality", punctuality)
            .and("punctual_within", punctual)
            .and("primary_delay", primary)
            .and("knock_on", Math.round(average))
            .and("standard_error", sorted.length == 1 ? null : error)
            .and("knock_on_90th_percentile", badDay));
  }
}
