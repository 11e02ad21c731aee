package org.marey.analysis.disruption;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.marey.analysis.Journey;
import org.marey.analysis.answer.AnswerRow;
import org.marey.analysis.answer.AnswerSection;
import org.marey.analysis.answer.Facts;
import org.marey.analysis.answer.TimeMark;
import org.marey.analysis.order.TimetableGraph;
import org.marey.base.Clock;
import org.marey.solver.snapshot.Corridor;
import org.marey.solver.snapshot.CorridorTrain;

/** Adds up, over runs of one corridor, the lateness that trains get from other trains. */
final class KnockOn {
  /** A row with the figure that ranks it. */
  private record Ranked(double figure, double second, AnswerRow row) {}

  private final DelayPropagation propagation;
  private final TimetableGraph events;
  private final Corridor corridor;
  private final long[] sums;
  private int runs;

  KnockOn(DelayPropagation propagation) {
    this.propagation = propagation;
    events = propagation.events();
    corridor = propagation.timetable().corridor();
    sums = new long[events.count()];
  }

  static List<AnswerSection> sections(List<KnockOn> corridors) {
    return List.of(
        new AnswerSection(
            "trains",
            "Knock-on delay by train, at its last station",
            ranked(corridors.stream().flatMap(KnockOn::byTrain))),
        new AnswerSection(
            "stations",
            "Knock-on delay by station, over all departures",
            ranked(corridors.stream().flatMap(KnockOn::byStation))));
  }

  DelayPropagation propagation() {
    return propagation;
  }

  /** Returns this run's knock-on delay at the trains' last stations, with their weights. */
  long run(int[] primary) {
    int[] together = propagation.lateness(primary, true);
    int[] alone = propagation.lateness(primary, false);
    runs++;
    for (int event = 0; event < sums.length; event++) {
      sums[event] += together[event] - alone[event];
    }
    long total = 0;
    for (int train = 0; train < corridor.trains().size(); train++) {
      int last = events.last(train);
      total += (long) corridor.train(train).weight() * (together[last] - alone[last]);
    }
    return total;
  }

  private static List<AnswerRow> ranked(Stream<Ranked> found) {
    List<Ranked> rows =
        found
            .filter(one -> one.second() > 0)
            .sorted(
                Comparator.comparingDouble(Ranked::figure)
                    .thenComparingDouble(Ranked::second)
                    .reversed())
            .toList();
    double full = rows.isEmpty() ? 1 : Math.max(1, rows.get(0).figure());
    return rows.stream()
        .map(one -> one.row().withBar(one.figure() / full, one.figure() / full))
        .toList();
  }

  private Stream<Ranked> byTrain() {
    return Journey.all(List.of(propagation.timetable()))
        .map(
            journey -> {
              CorridorTrain train = journey.train();
              int worst =
                  IntStream.rangeClosed(train.firstStation(), train.lastStation())
                      .map(station -> events.departure(journey.index(), station))
                      .boxed()
                      .max(Comparator.comparingLong(event -> sums[event]))
                      .orElseThrow();
              double atEnd = mean(sums[events.last(journey.index())]);
              double most = mean(sums[worst]);
              String where = corridor.station(events.station(worst)).name();
              Facts facts =
                  Facts.of(corridor)
                      .and("train", train.name())
                      .and("knock_on", datum(atEnd))
                      .and("most", datum(most))
                      .and("most_at", where);
              return new Ranked(
                  atEnd,
                  most,
                  new AnswerRow(
                          train.name(),
                          words(atEnd),
                          "peaks with " + words(most) + " at " + where,
                          facts)
                      .about(
                          corridor.line(),
                          List.of(train.name()),
                          new TimeMark(
                              where,
                              events.time(worst),
                              events.time(worst) + (int) most,
                              "+" + words(most))));
            });
  }

  private Stream<Ranked> byStation() {
    long[] totals = new long[corridor.stations().size()];
    for (int departure = 1; departure < sums.length; departure += 2) {
      totals[events.station(departure)] += sums[departure];
    }
    String towards = "towards " + corridor.station(totals.length - 1).name();
    return IntStream.range(0, totals.length)
        .mapToObj(
            station -> {
              String name = corridor.station(station).name();
              double total = mean(totals[station]);
              return new Ranked(
                  total,
                  total,
                  new AnswerRow(
                      name,
                      words(total),
                      towards,
                      Facts.of(corridor).and("station", name).and("knock_on", datum(total))));
            });
  }

  private double mean(long sum) {
    return (double) sum / runs;
  }

  private Object datum(double seconds) {
    return runs == 1 ? (Object) Math.round(seconds) : (Object) (Math.round(seconds * 100) / 100.0);
  }

  private static String words(double seconds) {
    return Clock.formatDuration(Math.round(seconds));
  }
}
