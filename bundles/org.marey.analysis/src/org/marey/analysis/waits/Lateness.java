package org.marey.analysis.waits;

import java.util.List;
import org.marey.analysis.Journey;
import org.marey.analysis.answer.Answer;
import org.marey.analysis.answer.AnswerRow;
import org.marey.analysis.answer.AnswerSection;
import org.marey.analysis.answer.Facts;
import org.marey.analysis.answer.TimeMark;
import org.marey.base.Clock;
import org.marey.base.InputException;
import org.marey.base.text.Wording;
import org.marey.solver.check.Checker;
import org.marey.solver.snapshot.Corridor;

/** Why is this train late? Its waits, in running order, add up to its delay. */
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
                    + "."),
        valid,
        valid
            ? "The waits add up to the delay in this timetable."
            : "The timetable has conflicts, so the causes are uncertain.",
        List.of(new AnswerSection("waits", "Waits", waits.stream().map(this::row).toList())),
        Facts.of(journey.corridor()).and("train", journey.name()).and("delay", delay));
  }

  private AnswerRow row(Wait wait) {
    Corridor corridor = journey.corridor();
    Wait.Cause cause = wait.cause();
    String behind = cause.behind() < 0 ? null : corridor.train(cause.behind()).name();
    String obstacle = behind == null ? null : station(cause.station());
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
            corridor.line(),
            behind == null ? List.of(journey.name()) : List.of(journey.name(), behind),
            TimeMark.at(
                corridor,
                wait.to(),
                wait.end() - (stands ? wait.seconds() : 0),
                wait.end(),
                "+" + figure));
  }

  private static String words(Wait.Reason reason, String behind, String station) {
    return switch (reason) {
      case ARRIVAL_HEADWAY -> "behind " + behind + ": arrival headway at " + station;
      case DEPARTURE_HEADWAY -> "behind " + behind + ": departure headway at " + station;
      case OVERTAKEN -> "overtaken by " + behind + ": departure headway at " + station;
      case DISPATCH -> "behind " + behind + ": fixed dispatch order at " + station;
      case TRACKS -> "behind " + behind + ": no free track at " + station;
      case SLACK -> "slack in the timetable: no train is in the way";
    };
  }

  private String station(int index) {
    return journey.corridor().station(index).name();
  }
}
