package org.marey.analysis.works;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.marey.analysis.Journey;
import org.marey.analysis.TimeTransfer;
import org.marey.analysis.answer.Answer;
import org.marey.analysis.answer.AnswerRow;
import org.marey.analysis.answer.AnswerSection;
import org.marey.analysis.answer.Facts;
import org.marey.analysis.answer.Phrases;
import org.marey.analysis.changes.Connection;
import org.marey.analysis.changes.MeetingChanges;
import org.marey.analysis.disruption.RemainingTimetable;
import org.marey.base.Clock;
import org.marey.base.text.Wording;
import org.marey.model.Origin;
import org.marey.model.Plan;
import org.marey.model.Timetable;
import org.marey.planning.Timetables;
import org.marey.planning.edits.TimetableEdits;
import org.marey.planning.times.DelayWords;
import org.marey.solver.snapshot.Schedule;

/** Answers "what if a line is closed?" with who waits where, and when it would hurt least. */
public final class WorksOutcome {
  private final Works works;
  private final Replanning<?> asked;
  private final List<Replanning<?>> others;
  private final boolean triedAll;

  WorksOutcome(Works works, Replanning<?> asked, List<Replanning<?>> others, boolean triedAll) {
    this.works = works;
    this.asked = asked;
    this.others = others.stream().sorted(Comparator.comparingLong(Replanning::addedDelay)).toList();
    this.triedAll = triedAll;
  }

  /** The new times. They may pass the plan's maximums and latest departures. */
  public Schedule times() {
    return asked.best();
  }

  /** Adds the new times to the plan, beside its other timetables. */
  public Timetable addTo(Plan plan) {
    return TimetableEdits.add(
        plan,
        Timetables.of(
            "With works",
            Origin.EDITED,
            TimeTransfer.ontoParts(times().network(), List.of(times()))));
  }

  /** In words. */
  public Answer answer() {
    List<AnswerRow> trains =
        Journey.all(List.of(times()))
            .filter(journey -> journey.leavesOtherwiseThanIn(works.timetable()))
            .sorted(Comparator.comparingInt(journey -> -late(journey, journey.train().lastCall())))
            .map(this::row)
            .toList();
    boolean bestIsProven =
        triedAll
            && others.stream()
                .skip(1)
                .allMatch(other -> other.leastAddedDelay() >= others.get(0).addedDelay());
    List<AnswerSection> sections = new ArrayList<>();
    sections.add(
        new AnswerSection(
            "periods",
            "Added " + DelayWords.noun(times().network()) + " by the time of the closure",
            others.stream().map(this::row).toList()));
    sections.add(
        new AnswerSection("trains", "Who waits where, by delay at the last station", trains));
    sections.add(Connection.broken(times()));
    sections.addAll(MeetingChanges.between(List.of(works.timetable()), List.of(times())));
    String effect =
        trains.isEmpty()
            ? " holds up no train."
            : " holds up "
                + Wording.count(trains.size(), "train")
                + " and adds "
                + range(asked)
                + " of "
                + DelayWords.noun(times().network())
                + ".";
    String advice =
        others.isEmpty()
            ? ""
            : (bestIsProven ? " It hurts least from " : " So far it hurts least from ")
                + others.get(0).period()
                + ": "
                + range(others.get(0))
                + ".";
    return new Answer(
        works.closure().title() + " from " + works.period() + effect + advice,
        !asked.isOpen() && bestIsProven,
        (asked.isOpen()
                ? "The times found add the larger figure, and none can add less than the smaller."
                : "No other way around the closure adds less delay.")
            + (bestIsProven ? "" : " Another time of day may yet prove better."),
        sections,
        new Facts()
            .and("closure", Wording.id(works.closure().kind()))
            .time("from", works.period().from())
            .time("to", works.period().to())
            .and(
                "known_at",
                works.knownAt() == RemainingTimetable.START_OF_DAY
                    ? null
                    : Clock.format(works.knownAt()))
            .and("added_delay", asked.addedDelay())
            .and("added_at_least", asked.leastAddedDelay()),
        trains.isEmpty());
  }

  private static String range(Replanning<?> replanning) {
    return Phrases.range(replanning.leastAddedDelay(), replanning.addedDelay());
  }

  private int late(Journey journey, int call) {
    return call < 0
        ? 0
        : journey.departure(call) - works.timetable().departureOfCall(journey.index(), call);
  }

  private AnswerRow row(Journey journey) {
    int call =
        journey
            .calls()
            .boxed()
            .max(Comparator.comparingInt(one -> late(journey, one) - late(journey, one - 1)))
            .orElseThrow();
    int lost = late(journey, call) - late(journey, call - 1);
    int onLine =
        call == 0
            ? 0
            : journey.arrival(call)
                - works.timetable().arrivalOfCall(journey.index(), call)
                - late(journey, call - 1);
    boolean stands = 2 * onLine < lost;
    int until = stands ? journey.departure(call) : journey.arrival(call);
    int late = late(journey, journey.train().lastCall());
    return new AnswerRow(
            journey.name(),
            Phrases.change(late),
            "waits "
                + Clock.formatDuration(lost)
                + (stands ? " at " : " before ")
                + journey.station(call)
                + ", until "
                + Clock.format(until),
            new Facts()
                .and("line", journey.train().line())
                .and("train", journey.name())
                .and("late", late)
                .and("station", journey.station(call))
                .and("waits", lost)
                .time("until", until))
        .about(
            List.of(journey.key()), journey.mark(call, until - lost, until, Phrases.change(lost)));
  }

  private AnswerRow row(Replanning<?> other) {
    double full = Math.max(1, others.get(others.size() - 1).addedDelay());
    return new AnswerRow(
            other.period().toString(),
            range(other),
            "",
            new Facts()
                .time("from", other.period().from())
                .time("to", other.period().to())
                .and("added_delay", other.addedDelay())
                .and("added_at_least", other.leastAddedDelay()))
        .withBar(other.leastAddedDelay() / full, other.addedDelay() / full);
  }
}
