package org.marey.analysis.disruption;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.marey.analysis.Journey;
import org.marey.analysis.answer.AnswerRow;
import org.marey.analysis.answer.AnswerSection;
import org.marey.analysis.answer.Facts;
import org.marey.analysis.order.TimetableGraph;
import org.marey.base.Clock;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.NetworkTrain;

/** Adds up, over runs of one part of a network, the lateness that trains get from other trains. */
final class KnockOnTotals {
  /** A row with the figure that ranks it. */
  private record Ranked(double figure, double second, AnswerRow row) {}

  private final DelayPropagation propagation;
  private final TimetableGraph events;
  private final Network network;
  private final int tolerance;
  private final long[] sums;
  private final long[] spreadByTrain;
  private final long[] spreadByStation;
  private long punctual;
  private int runs;

  /** A train is punctual if it comes to its last station at most {@code tolerance} seconds late. */
  KnockOnTotals(DelayPropagation propagation, int tolerance) {
    this.propagation = propagation;
    this.tolerance = tolerance;
    events = propagation.events();
    network = propagation.timetable().network();
    sums = new long[events.count()];
    spreadByTrain = new long[network.trains().size()];
    spreadByStation = new long[network.stations().size()];
  }

  /** Whose delays reach other trains, and where they pass over. */
  static List<AnswerSection> sources(List<KnockOnTotals> parts) {
    return List.of(
        new AnswerSection(
            "spreading_trains",
            "Trains whose delays spread the most",
            ranked(parts.stream().flatMap(KnockOnTotals::spreadingTrains))),
        new AnswerSection(
            "spreading_stations",
            "Places where most delay passes to another train",
            ranked(parts.stream().flatMap(part -> part.byStation(part.spreadByStation)))));
  }

  /** The share of all trains of all runs, from 0 to 1. */
  static double punctuality(List<KnockOnTotals> parts) {
    long all = parts.stream().mapToLong(part -> (long) part.runs * part.spreadByTrain.length).sum();
    return all == 0 ? 1 : (double) parts.stream().mapToLong(part -> part.punctual).sum() / all;
  }

  static List<AnswerSection> sections(List<KnockOnTotals> parts) {
    return List.of(
        new AnswerSection(
            "trains",
            "Knock-on delay by train, at its last station",
            ranked(parts.stream().flatMap(KnockOnTotals::byTrain))),
        new AnswerSection(
            "stations",
            "Knock-on delay by station, over all departures",
            ranked(parts.stream().flatMap(part -> part.byStation(part.atDepartures())))));
  }

  DelayPropagation propagation() {
    return propagation;
  }

  /** Returns this run's knock-on delay, weighted as the delay of a timetable is. */
  long run(int[] primary) {
    DelayPropagation.Spread spread = propagation.spread(primary, true);
    int[] together = spread.late();
    int[] alone = propagation.spread(primary, false).late();
    runs++;
    long total = 0;
    for (int departure = 1; departure < sums.length; departure += 2) {
      int caught = Math.max(0, together[departure] - alone[departure]);
      sums[departure] += caught;
      total += (long) events.weight(departure) * caught;
    }
    for (int train = 0; train < network.trains().size(); train++) {
      int last = events.last(train);
      int caught = Math.max(0, together[last] - alone[last]);
      punctual += together[last - 1] <= tolerance ? 1 : 0;
      if (caught > 0 && spread.passedAt()[last] >= 0) {
        spreadByTrain[spread.origin()[last]] += caught;
        spreadByStation[spread.passedAt()[last]] += caught;
      }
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
              NetworkTrain train = journey.train();
              int worst =
                  journey
                      .calls()
                      .map(call -> events.departure(journey.index(), call))
                      .boxed()
                      .max(Comparator.comparingLong(event -> sums[event]))
                      .orElseThrow();
              double atEnd = mean(sums[events.last(journey.index())]);
              double most = mean(sums[worst]);
              String where = network.station(events.station(worst)).name();
              Facts facts =
                  journey
                      .facts()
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
                          List.of(journey.key()),
                          journey.mark(
                              events.call(worst),
                              events.time(worst),
                              events.time(worst) + (int) most,
                              "+" + words(most))));
            });
  }

  private Stream<Ranked> spreadingTrains() {
    return Journey.all(List.of(propagation.timetable()))
        .map(
            journey -> {
              double total = mean(spreadByTrain[journey.index()]);
              Facts facts =
                  journey.facts().and("train", journey.name()).and("knock_on", datum(total));
              return new Ranked(
                  total,
                  total,
                  new AnswerRow(journey.name(), words(total), "", facts)
                      .about(List.of(journey.key()), journey.mark()));
            });
  }

  private long[] atDepartures() {
    long[] totals = new long[network.stations().size()];
    for (int departure = 1; departure < sums.length; departure += 2) {
      totals[events.station(departure)] += sums[departure];
    }
    return totals;
  }

  private Stream<Ranked> byStation(long[] totals) {
    String towards =
        network.corridor().isPresent()
            ? "towards " + network.station(totals.length - 1).name()
            : "";
    return IntStream.range(0, totals.length)
        .mapToObj(
            station -> {
              String name = network.station(station).name();
              double total = mean(totals[station]);
              return new Ranked(
                  total,
                  total,
                  new AnswerRow(
                      name,
                      words(total),
                      towards,
                      Facts.of(network)
                          .and("line", network.station(station).line())
                          .and("station", name)
                          .and("knock_on", datum(total))));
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
