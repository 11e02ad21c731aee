package org.marey.analysis.waits;

import java.util.Comparator;
import java.util.List;
import org.marey.analysis.Journey;
import org.marey.analysis.answer.Answer;
import org.marey.analysis.answer.AnswerRow;
import org.marey.analysis.answer.AnswerSection;
import org.marey.analysis.answer.Facts;
import org.marey.analysis.answer.TrainKey;
import org.marey.base.Clock;
import org.marey.base.InputException;
import org.marey.base.text.Wording;
import org.marey.solver.check.Checker;
import org.marey.solver.snapshot.Network;

/**
 * Answers "why is this train late?" with its waits, which are in running order and add up to its
 * delay.
 */
public record Lateness(Journey journey, List<Wait> waits) {
  /** Refuses a train that runs sooner or faster than it may. */
  public static Lateness of(Journey journey) throws InputException {
    return new Lateness(journey, new WaitFinder(journey).find());
  }

  /** In words. */
  public Answer answer() {
    int delay = journey.schedule().delay(journey.index());
    boolean valid = Checker.isValid(journey.schedule());
    return new Answer(
        journey.name()
            + (delay == 0
                ? " is on time: it finishes as if it ran alone."
                : " is "
                    + Clock.formatDuration(delay)
                    + " late, from "
                    + Wording.count(waits.size(), "wait")
                    + "."
                    + weighted(delay)),
        valid,
        valid
            ? "The waits add up to the delay in this timetable."
            : "The timetable has conflicts, so the causes are uncertain.",
        List.of(
            new AnswerSection(
                "waits",
                "Waits, the longest first",
                waits.stream()
                    .sorted(Comparator.comparingInt(wait -> -wait.seconds()))
                    .map(this::row)
                    .toList())),
        journey.facts().and("train", journey.name()).and("delay", delay),
        delay == 0);
  }

  /** What the train adds to the timetable's delay, where its weights make that another figure. */
  private String weighted(int delay) {
    int[] alone = journey.train().departuresAlone();
    long cost =
        journey
            .calls()
            .mapToLong(
                call ->
                    (long) journey.train().weightOf(call) * (journey.departure(call) - alone[call]))
            .sum();
    return cost == delay ? "" : " That makes " + Clock.formatDuration(cost) + " of weighted delay.";
  }

  private AnswerRow row(Wait wait) {
    Network network = journey.network();
    Wait.Cause cause = wait.cause();
    String behind = cause.behind() < 0 ? null : network.train(cause.behind()).name();
    String obstacle = cause.station() < 0 ? null : network.station(cause.station()).name();
    String figure = Clock.formatDuration(wait.seconds());
    Facts facts =
        new Facts()
            .and("from", station(wait.from()))
            .and("to", station(wait.to()))
            .time("until", wait.end())
            .and("seconds", wait.seconds())
            .and("behind", behind)
            .and("rule", Wording.id(cause.reason()))
            .and("rule_at", obstacle);
    boolean stands = wait.from() == wait.to();
    return new AnswerRow(
            stands
                ? "At " + station(wait.to())
                : station(wait.from()) + " to " + station(wait.to()),
            figure,
            words(cause.reason(), behind, obstacle) + ", until " + Clock.format(wait.end()),
            facts)
        .about(
            behind == null
                ? List.of(journey.key())
                : List.of(journey.key(), TrainKey.of(network.train(cause.behind()))),
            journey.mark(
                wait.to(), wait.end() - (stands ? wait.seconds() : 0), wait.end(), "+" + figure));
  }

  private static String words(Wait.Reason reason, String behind, String station) {
    return switch (reason) {
      case ARRIVAL_HEADWAY -> "behind " + behind + ": arrival headway at " + station;
      case DEPARTURE_HEADWAY -> "behind " + behind + ": departure headway at " + station;
      case OVERTAKEN -> "overtaken by " + behind + ": departure headway at " + station;
      case DISPATCH -> "behind " + behind + ": fixed dispatch order at " + station;
      case TRACKS -> "behind " + behind + ": no free track at " + station;
      case CROSSING -> "crossing " + behind + ": single track from " + station;
      case BLOCK -> "behind " + behind + ": the block from " + station + " holds one train";
      case JUNCTION -> "for " + behind + ": their ways cross at " + station;
      case TURN -> "for " + behind + ": the vehicles turn at " + station;
      case CONNECTION -> "for " + behind + ": connection at " + station;
      case INTERVAL -> "to keep its interval to " + behind;
      case STOP_LOSS -> "braking and starting at " + station;
      case SLACK -> "slack in the timetable: no train is in the way";
    };
  }

  private String station(int call) {
    return journey.station(call);
  }
}
