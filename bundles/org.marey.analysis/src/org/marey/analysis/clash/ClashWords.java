package org.marey.analysis.clash;

import java.util.Comparator;
import java.util.List;
import org.marey.analysis.Journey;
import org.marey.analysis.answer.Answer;
import org.marey.analysis.answer.AnswerRow;
import org.marey.analysis.answer.AnswerSection;
import org.marey.analysis.answer.Facts;
import org.marey.analysis.answer.Phrases;
import org.marey.analysis.answer.TimeMark;
import org.marey.base.Clock;
import org.marey.base.text.Wording;
import org.marey.solver.Status;
import org.marey.solver.check.Checker;
import org.marey.solver.check.Violation;
import org.marey.solver.snapshot.Corridor;
import org.marey.solver.snapshot.CorridorTrain;
import org.marey.solver.snapshot.Schedule;

/** Puts a clash into words, with its stations and times. */
final class ClashWords {
  private static final int MOST_NAMES = 6;
  private static final int MOST_CONFLICTS = 5;

  private final Clash clash;
  private final Corridor corridor;
  private final Schedule alone;
  private final List<String> names;

  ClashWords(Clash clash) {
    this.clash = clash;
    corridor = clash.corridor();
    alone = Schedule.alone(Limit.keepOnly(corridor, clash.limits()));
    names = corridor.trains().stream().map(CorridorTrain::name).toList();
  }

  Answer answer() {
    String who =
        names.size() > MOST_NAMES ? Wording.count(names.size(), "train") : Phrases.list(names);
    String verb =
        names.size() == 1
            ? " cannot keep its own limits"
            : names.size() == 2
                ? " cannot both keep their limits"
                : " cannot all keep their limits";
    return new Answer(
        who + verb + " on " + corridor.title() + ".",
        clash.proven(),
        clash.proven()
            ? "Without any one of these trains or limits, the rest can run."
            : "They do clash, but the search ended early: fewer of them, or a smaller change, may do.",
        List.of(
            new AnswerSection(
                "trains", "Trains", Journey.all(List.of(alone)).map(this::trainRow).toList()),
            new AnswerSection(
                "limits",
                "Limits that clash",
                clash.limits().stream()
                    .sorted(Comparator.comparing(Limit::train).thenComparing(Limit::station))
                    .map(this::limitRow)
                    .toList()),
            new AnswerSection(
                "changes",
                "Any one of these changes resolves it, smallest first",
                clash.cures().stream().map(this::cureRow).toList()),
            new AnswerSection(
                "conflicts",
                "If each ran as early as it can",
                Checker.check(alone, MOST_CONFLICTS).stream().map(this::conflictRow).toList())),
        Facts.of(corridor));
  }

  private AnswerRow trainRow(Journey journey) {
    String origin = journey.stations().get(0);
    int request = journey.train().requestedDeparture();
    return new AnswerRow(
            journey.name(),
            Clock.format(request),
            "leaves " + origin + " no earlier",
            new Facts()
                .and("train", journey.name())
                .and("station", origin)
                .time("earliest_departure", request))
        .about(corridor.line(), List.of(journey.name()), journey.mark());
  }

  private AnswerRow limitRow(Limit limit) {
    if (limit.kind() == Limit.Kind.DISPATCH) {
      return new AnswerRow(
          "Dispatch",
          "fixed",
          "trains leave their first station in the order requested",
          facts(limit));
    }
    int value = limit.value(corridor);
    String words =
        switch (limit.kind()) {
          case LATEST_DEPARTURE -> "must leave " + station(limit) + " by then";
          case EARLIEST_DEPARTURE -> "may not leave " + station(limit) + " before then";
          case MAX_DWELL ->
              value == 0
                  ? "may not stop at " + station(limit)
                  : "may stand no longer at " + station(limit);
          default ->
              "may take no longer from "
                  + corridor.station(limit.station() - 1).name()
                  + " to "
                  + station(limit);
        };
    return placed(
        new AnswerRow(names.get(limit.train()), figure(limit, value), words, facts(limit)),
        limit,
        names.get(limit.train()) + ": " + name(limit));
  }

  private AnswerRow conflictRow(Violation violation) {
    List<String> trains = violation.trains().stream().map(names::get).toList();
    String station = corridor.station(violation.station()).name();
    return new AnswerRow(
            station,
            Clock.format(violation.time()),
            violation.message(),
            new Facts()
                .and("rule", Wording.id(violation.kind()))
                .and("trains", trains)
                .and("station", station)
                .time("time", violation.time())
                .and("message", violation.message()))
        .about(
            corridor.line(), trains, new TimeMark(station, violation.time(), violation.time(), ""));
  }

  private AnswerRow cureRow(Cure cure) {
    Limit limit = cure.limit();
    boolean known = cure.afterwards() != Status.UNKNOWN;
    String outlook =
        !known
            ? ""
            : cure.afterwards().hasTimetable()
                ? "; this direction then has a timetable"
                : "; another clash remains";
    Facts facts = facts(limit).and("enough", known ? cure.afterwards().hasTimetable() : null);
    if (limit.kind() == Limit.Kind.DISPATCH) {
      return new AnswerRow(
          "Dispatch",
          "free",
          "let trains leave in any order" + outlook,
          facts.and("seconds", null).and("new_value", "free"));
    }
    int value = limit.loosenedValue(corridor, cure.seconds());
    String words =
        name(limit)
            + (limit.kind() == Limit.Kind.MAX_RUN ? " to " : " at ")
            + station(limit)
            + " "
            + figure(limit, value)
            + " instead of "
            + figure(limit, limit.value(corridor));
    facts.and("seconds", cure.seconds()).and("new_value", datum(limit, value));
    return placed(
        new AnswerRow(
            names.get(limit.train()),
            Phrases.change(value - limit.value(corridor)),
            words + outlook,
            facts),
        limit,
        "");
  }

  private AnswerRow placed(AnswerRow row, Limit limit, String label) {
    int time =
        isTime(limit) ? limit.value(corridor) : alone.arrival(limit.train(), limit.station());
    return row.about(
        corridor.line(),
        List.of(names.get(limit.train())),
        TimeMark.at(corridor, limit.station(), time, time, label));
  }

  private Facts facts(Limit limit) {
    boolean own = limit.kind() != Limit.Kind.DISPATCH;
    return new Facts()
        .and("limit", Wording.id(limit.kind()))
        .and("train", own ? names.get(limit.train()) : null)
        .and("station", own ? station(limit) : null)
        .and("value", own ? datum(limit, limit.value(corridor)) : "fixed");
  }

  private String station(Limit limit) {
    return corridor.station(limit.station()).name();
  }

  private static String name(Limit limit) {
    return switch (limit.kind()) {
      case LATEST_DEPARTURE -> "latest departure";
      case EARLIEST_DEPARTURE -> "earliest departure";
      case MAX_DWELL -> "longest dwell";
      default -> "longest run";
    };
  }

  private static String figure(Limit limit, int value) {
    return isTime(limit) ? Clock.format(value) : Clock.formatDuration(value);
  }

  private static Object datum(Limit limit, int value) {
    return isTime(limit) ? Clock.format(value) : Integer.valueOf(value);
  }

  private static boolean isTime(Limit limit) {
    return limit.kind() == Limit.Kind.LATEST_DEPARTURE
        || limit.kind() == Limit.Kind.EARLIEST_DEPARTURE;
  }
}
