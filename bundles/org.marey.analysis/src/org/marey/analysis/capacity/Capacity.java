package org.marey.analysis.capacity;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import org.marey.analysis.Inquiry;
import org.marey.analysis.Period;
import org.marey.analysis.answer.Answer;
import org.marey.analysis.answer.AnswerRow;
import org.marey.analysis.answer.AnswerSection;
import org.marey.analysis.answer.Facts;
import org.marey.analysis.answer.Phrases;
import org.marey.analysis.answer.TimeMark;
import org.marey.base.Clock;
import org.marey.base.InputException;
import org.marey.base.text.Wording;
import org.marey.chart.Axis;
import org.marey.chart.Bar;
import org.marey.chart.BarChart;
import org.marey.planning.times.DelayWords;
import org.marey.solver.Result;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.NetworkStation;
import org.marey.solver.snapshot.Schedule;

/**
 * Answers "what should we build?" with the delay that each measure saves, and with how full each
 * line section is.
 *
 * @param delay of the best timetable found with nothing built
 * @param delayNoun says whether that is weighted
 * @param savings the greatest first
 */
public record Capacity(
    long delay,
    String delayNoun,
    List<Saving> savings,
    Period period,
    List<Occupancy> occupancies) {
  private static final int CHART_WIDTH = 760;

  /** The share of an inquiry's time, as one of so many parts, for the solve with nothing built. */
  public static final int BASE_PARTS = 3;

  /**
   * Solves again with each measure.
   *
   * @param base a solve of the plan that has found a timetable
   * @param headway the shorter one to try; empty for three quarters of each station's own
   * @param timetable the one to compress, of the whole plan
   */
  public static Capacity of(
      Result base, OptionalInt headway, Schedule timetable, Period period, Inquiry inquiry) {
    Network network = timetable.network();
    List<Occupancy> occupancies = Occupancy.of(timetable, period);
    List<Saving> savings =
        new SavingsSearch(network, base, Measure.on(network, headway), inquiry).savings();
    return new Capacity(
        base.delay().orElseThrow(), DelayWords.noun(network), savings, period, occupancies);
  }

  /** Refuses a headway that would shorten none. */
  public static void requireShorter(Network network, OptionalInt headway) throws InputException {
    int longest =
        network.stations().stream()
            .mapToInt(NetworkStation::headway)
            .max()
            .orElse(Integer.MAX_VALUE);
    if (headway.isPresent() && (headway.getAsInt() < 1 || headway.getAsInt() >= longest)) {
      throw new InputException(
          "A shorter headway must be at least 1 s and below the plan's "
              + longest
              + " s, not "
              + headway.getAsInt()
              + " s.");
    }
  }

  /** In words. */
  public Answer answer() {
    boolean proven = savings.stream().allMatch(Saving::isProven);
    String total = Clock.formatDuration(delay) + " of " + delayNoun;
    String headline;
    if (savings.stream().allMatch(saving -> saving.most() == 0)) {
      headline =
          delay == 0
              ? "There is no delay to save."
              : "No single measure saves any of the " + total + ".";
    } else if (savings.get(0).found() == 0) {
      headline = "No measure is known yet to save any of the " + total + ".";
    } else {
      Saving best = savings.get(0);
      boolean leads = savings.stream().skip(1).allMatch(other -> other.most() <= best.least());
      headline =
          title(best)
              + (leads ? " saves the most: " : " looks best so far, and saves ")
              + Phrases.range(best.least(), best.most())
              + " of the "
              + total
              + ".";
    }
    List<AnswerRow> sections =
        occupancies.stream()
            .sorted(Comparator.comparingLong(Occupancy::seconds).reversed())
            .map(Capacity::row)
            .toList();
    return new Answer(
        headline,
        proven,
        proven
            ? "Each figure is the difference between two optimal timetables."
            : "Not every solve came to an end. The true figure lies within each range, and the order may yet change.",
        List.of(
            new AnswerSection(
                "measures", "Savings in " + delayNoun, savings.stream().map(this::row).toList()),
            new AnswerSection(
                "sections", "Occupancy from " + period + ", fullest first", sections)),
        new Facts().and("delay", delay).time("from", period.from()).time("to", period.to()),
        delay == 0);
  }

  /** The savings as a bar chart. */
  public String toSvg() {
    return new BarChart(
            "Delay saved by each measure",
            savings.stream().map(this::title).toList(),
            Axis.linear("Seconds of " + delayNoun))
        .bars(
            "Saved",
            savings.stream().map(saving -> new Bar(saving.least(), saving.most())).toList())
        .toSvg(CHART_WIDTH);
  }

  private String title(Saving saving) {
    boolean oneLine =
        savings.stream().allMatch(other -> other.measure().line().equals(saving.measure().line()));
    return saving.measure().title() + (oneLine ? "" : " (" + saving.measure().line() + ")");
  }

  private AnswerRow row(Saving saving) {
    Measure measure = saving.measure();
    double full = Math.max(1, savings.stream().mapToLong(Saving::most).max().orElse(0));
    Facts facts =
        new Facts()
            .and("line", measure.line())
            .and("measure", Wording.id(measure.kind()))
            .and("station", measure.station())
            .and("title", measure.title())
            .and("saved", saving.isProven() ? saving.least() : null)
            .and("saved_at_least", saving.least())
            .and("saved_so_far", saving.found())
            .and("saved_at_most", saving.most())
            .and("proven", saving.isProven());
    String words = saving.isProven() ? "" : Clock.formatDuration(saving.found()) + " so far";
    return new AnswerRow(title(saving), Phrases.range(saving.least(), saving.most()), words, facts)
        .withBar(saving.least() / full, saving.most() / full);
  }

  private static AnswerRow row(Occupancy occupancy) {
    LineSection section = occupancy.section();
    List<String> stations = section.stations();
    String from = stations.get(0);
    String to = stations.get(stations.size() - 1);
    boolean both = section.direction() == null;
    String figure = Math.round(100 * occupancy.share()) + " %";
    Facts facts =
        new Facts()
            .and("line", section.line())
            .and("direction", both ? "both" : Wording.id(section.direction()))
            .and("from", from)
            .and("to", to)
            .and("stations", stations)
            .and("trains", occupancy.trains())
            .and("occupied_seconds", occupancy.seconds())
            .and("occupancy", Math.round(1e4 * occupancy.share()) / 1e4);
    double length = Math.min(1, occupancy.share());
    return new AnswerRow(
            from + " to " + to,
            figure,
            Wording.count(occupancy.trains(), "train") + (both ? ", both ways" : ""),
            facts)
        .withBar(length, length)
        .about(
            List.of(),
            new TimeMark(
                section.line(), from, occupancy.period().from(), occupancy.period().to(), figure));
  }
}
