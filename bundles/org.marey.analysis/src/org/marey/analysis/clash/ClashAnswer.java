package org.marey.analysis.clash;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.marey.analysis.Journey;
import org.marey.analysis.answer.Answer;
import org.marey.analysis.answer.AnswerRow;
import org.marey.analysis.answer.AnswerSection;
import org.marey.analysis.answer.Facts;
import org.marey.analysis.answer.Phrases;
import org.marey.analysis.answer.TimeMark;
import org.marey.analysis.answer.TrainKey;
import org.marey.base.Clock;
import org.marey.base.text.Wording;
import org.marey.solver.Status;
import org.marey.solver.check.Checker;
import org.marey.solver.check.Violation;
import org.marey.solver.snapshot.Link;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.NetworkTrain;
import org.marey.solver.snapshot.Schedule;

/** Puts a clash into words, with its stations and times. */
final class ClashAnswer {
  private static final int MOST_NAMES = 6;
  private static final int MOST_CONFLICTS = 5;

  private final Clash clash;
  private final Network network;
  private final Schedule alone;
  private final List<String> names;

  ClashAnswer(Clash clash) {
    this.clash = clash;
    network = clash.network();
    alone = Schedule.alone(Limit.keepOnly(network, clash.limits()));
    names = network.trains().stream().map(NetworkTrain::name).toList();
  }

  Answer answer() {
    List<String> named = clash.trains().stream().map(names::get).toList();
    String who =
        named.size() > MOST_NAMES ? Wording.count(named.size(), "train") : Phrases.list(named);
    String verb =
        named.size() == 1
            ? " cannot keep its own limits"
            : named.size() == 2
                ? " cannot both keep their limits"
                : " cannot all keep their limits";
    return new Answer(
        who + verb + " on " + clash.part().title() + ".",
        clash.proven(),
        clash.proven()
            ? "Without any one of these trains"
                + (clash.links().isEmpty() ? "" : ", links")
                + " or limits, the rest can run."
            : "They do clash, but the search ended early: fewer of them, or a smaller change, may do.",
        List.of(
            new AnswerSection(
                "trains",
                "Trains",
                clash.trains().stream().map(one -> trainRow(new Journey(alone, one))).toList()),
            new AnswerSection("links", "Links", clash.links().stream().map(this::linkRow).toList()),
            new AnswerSection(
                "limits",
                "Limits that clash",
                clash.limits().stream()
                    .sorted(
                        Comparator.comparing(Limit::isOfLink)
                            .thenComparing(Limit::owner)
                            .thenComparing(Limit::call))
                    .map(this::limitRow)
                    .toList()),
            new AnswerSection(
                "changes",
                "Any one of these changes resolves it, smallest first",
                clash.loosenings().stream().map(this::looseningRow).toList()),
            new AnswerSection(
                "conflicts",
                "If each ran as early as it can",
                Checker.checkTimes(alone, Checker.MOST_VIOLATIONS).stream()
                    .filter(
                        one ->
                            one.kind() != Violation.Kind.TURN
                                && clash.trains().containsAll(one.trains()))
                    .limit(MOST_CONFLICTS)
                    .map(this::conflictRow)
                    .toList())),
        Facts.of(clash.part()));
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
        .about(List.of(journey.key()), journey.mark());
  }

  private AnswerRow linkRow(int index) {
    Limit any = new Limit(Limit.Kind.LINK_MIN, index, -1);
    String kind = Wording.id(link(any).kind());
    Facts facts =
        new Facts()
            .and("link", kind)
            .and("train", journey(any).name())
            .and("to_train", names.get(link(any).toTrain()))
            .and("station", link(any).call() == Link.EVERY_CALL ? null : station(any));
    return placed(new AnswerRow(subject(any), kind, place(any).strip(), facts), any, "");
  }

  private AnswerRow limitRow(Limit limit) {
    if (limit.kind() == Limit.Kind.DISPATCH) {
      return new AnswerRow(
          "Dispatch",
          "fixed",
          "trains leave their first station in the order requested",
          facts(limit));
    }
    int value = limit.value(network);
    String words =
        switch (limit.kind()) {
          case LATEST_DEPARTURE -> "must leave " + station(limit) + " by then";
          case EARLIEST_DEPARTURE -> "may not leave " + station(limit) + " before then";
          case MAX_DWELL ->
              (value == 0 ? "may not stop at " : "may stand no longer at ") + station(limit);
          case USE_TRACKS -> "may use no other tracks at " + station(limit);
          case MAX_RUN ->
              "may take no longer from "
                  + journey(limit).station(limit.call() - 1)
                  + " to "
                  + station(limit);
          default -> name(limit) + place(limit);
        };
    return placed(
        new AnswerRow(subject(limit), figure(limit, value), words, facts(limit)),
        limit,
        subject(limit) + ": " + name(limit));
  }

  private AnswerRow conflictRow(Violation violation) {
    List<String> trains = violation.trains().stream().map(names::get).toList();
    String station = network.station(violation.station()).name();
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
            violation.trains().stream().map(network::train).map(TrainKey::of).toList(),
            TimeMark.at(network, violation.station(), violation.time(), violation.time(), ""));
  }

  private AnswerRow looseningRow(Loosening loosening) {
    Limit limit = loosening.limit();
    boolean known = loosening.afterwards() != Status.UNKNOWN;
    String outlook =
        !known
            ? ""
            : loosening.afterwards().hasTimetable()
                ? (clash.part().corridor().isPresent() ? "; this direction" : "; this network")
                    + " then has a timetable"
                : "; another clash remains";
    Facts facts = facts(limit).and("enough", known ? loosening.afterwards().hasTimetable() : null);
    if (limit.kind() == Limit.Kind.DISPATCH) {
      return new AnswerRow(
          "Dispatch",
          "free",
          "let trains leave in any order" + outlook,
          facts.and("seconds", null).and("new_value", "free"));
    }
    if (limit.kind() == Limit.Kind.USE_TRACKS) {
      return placed(
          new AnswerRow(
              subject(limit),
              "any",
              "track at " + station(limit) + outlook,
              facts.and("seconds", null).and("new_value", "any")),
          limit,
          "");
    }
    int value = limit.loosenedValue(network, loosening.seconds());
    String words =
        name(limit)
            + place(limit)
            + " "
            + figure(limit, value)
            + " instead of "
            + figure(limit, limit.value(network));
    facts.and("seconds", loosening.seconds()).and("new_value", datum(limit, value));
    return placed(
        new AnswerRow(
            subject(limit), Phrases.change(value - limit.value(network)), words + outlook, facts),
        limit,
        "");
  }

  private AnswerRow placed(AnswerRow row, Limit limit, String label) {
    Journey journey = journey(limit);
    int time = isTime(limit) ? limit.value(network) : journey.arrival(call(limit));
    return row.about(
        limit.isOfLink()
            ? List.of(journey.key(), TrainKey.of(network.train(link(limit).toTrain())))
            : List.of(journey.key()),
        journey.mark(call(limit), time, time, label));
  }

  private Facts facts(Limit limit) {
    boolean own = limit.kind() != Limit.Kind.DISPATCH;
    return new Facts()
        .and("limit", Wording.id(limit.kind()))
        .and("train", own ? journey(limit).name() : null)
        .and("station", own ? station(limit) : null)
        .and("value", own ? datum(limit, limit.value(network)) : "fixed")
        .and("link", limit.isOfLink() ? Wording.id(link(limit).kind()) : null)
        .and("to_train", limit.isOfLink() ? names.get(link(limit).toTrain()) : null);
  }

  private Link link(Limit limit) {
    return network.links().get(limit.owner());
  }

  /** The train that has the limit, or the first of its link. */
  private Journey journey(Limit limit) {
    return new Journey(alone, limit.isOfLink() ? link(limit).train() : limit.owner());
  }

  private int call(Limit limit) {
    return limit.isOfLink() ? Math.max(0, link(limit).call()) : limit.call();
  }

  private String subject(Limit limit) {
    return journey(limit).name()
        + (limit.isOfLink() ? " to " + names.get(link(limit).toTrain()) : "");
  }

  private String station(Limit limit) {
    return journey(limit).station(call(limit));
  }

  private String place(Limit limit) {
    return limit.isOfLink() && link(limit).call() == Link.EVERY_CALL
        ? " all along"
        : (limit.kind() == Limit.Kind.MAX_RUN ? " to " : " at ") + station(limit);
  }

  private String name(Limit limit) {
    return switch (limit.kind()) {
      case LATEST_DEPARTURE -> "latest departure";
      case EARLIEST_DEPARTURE -> "earliest departure";
      case MAX_DWELL -> "longest dwell";
      case LINK_MAX -> "longest " + Wording.id(link(limit).kind());
      case LINK_MIN -> "shortest " + Wording.id(link(limit).kind());
      case USE_TRACKS -> "tracks";
      default -> "longest run";
    };
  }

  private String figure(Limit limit, int value) {
    return isTime(limit) || !limit.hasValue()
        ? datum(limit, value).toString()
        : Clock.formatDuration(value);
  }

  private Object datum(Limit limit, int value) {
    if (limit.kind() == Limit.Kind.USE_TRACKS) {
      return journey(limit).train().call(limit.call()).tracks().stream()
          .map(String::valueOf)
          .collect(Collectors.joining(" "));
    }
    return isTime(limit) ? Clock.format(value) : Integer.valueOf(value);
  }

  private static boolean isTime(Limit limit) {
    return limit.kind() == Limit.Kind.LATEST_DEPARTURE
        || limit.kind() == Limit.Kind.EARLIEST_DEPARTURE;
  }
}
