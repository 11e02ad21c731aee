package org.marey.analysis.disruption;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.marey.analysis.Inquiry;
import org.marey.analysis.Journey;
import org.marey.analysis.Solution;
import org.marey.analysis.answer.Answer;
import org.marey.analysis.answer.AnswerRow;
import org.marey.analysis.answer.AnswerSection;
import org.marey.analysis.answer.Facts;
import org.marey.analysis.answer.Phrases;
import org.marey.analysis.changes.Connection;
import org.marey.analysis.changes.MeetingChanges;
import org.marey.base.Clock;
import org.marey.base.InputException;
import org.marey.base.text.Wording;
import org.marey.planning.times.DelayWords;
import org.marey.planning.times.Schedules;
import org.marey.solver.events.TimetableTracks;
import org.marey.solver.snapshot.Link;
import org.marey.solver.snapshot.Schedule;

/**
 * Answers "what if this train is late?" twice: with all trains in their planned orders, and solved
 * again from that moment.
 */
public final class IncidentOutcome {
  private final Incident incident;
  private final KnockOnTotals knockOn;
  private final long knockOnDelay;
  private final Schedule kept;
  private final Schedule solved;
  private final long gap;

  private IncidentOutcome(Incident incident, Inquiry inquiry) {
    this.incident = incident;
    Schedule timetable = TimetableTracks.complete(incident.journey().schedule());
    int train = incident.journey().index();
    DelayPropagation propagation = new DelayPropagation(timetable, incident.hold());
    int[] primary = new int[propagation.events().count()];
    primary[propagation.events().departure(train, incident.call())] = incident.seconds();
    knockOn = new KnockOnTotals(propagation, 0);
    knockOnDelay = knockOn.run(primary);
    kept = propagation.times(primary);
    inquiry.report("Solving again from " + Clock.format(incident.moment()), 0.5);
    Set<Link> made =
        Connection.in(List.of(kept)).stream()
            .filter(Connection::isMade)
            .map(Connection::link)
            .collect(Collectors.toSet());
    RemainingTimetable remaining =
        new RemainingTimetable(timetable, incident.moment(), made::contains);
    Restrictions late = new Restrictions();
    late.leaveNoSooner(train, incident.call(), incident.moment() + incident.seconds());
    Solution best = remaining.solve(late.applyTo(remaining.network()), kept, inquiry, 1);
    solved =
        best.schedule() != null && best.schedule().delay() < kept.delay() ? best.schedule() : kept;
    gap = solved.delay() - best.bound();
  }

  /** Refuses a timetable with conflicts. */
  public static IncidentOutcome of(Incident incident, Inquiry inquiry) throws InputException {
    Incident.requireDelay(incident.seconds());
    Schedules.requireValid(incident.journey().schedule());
    return new IncidentOutcome(incident, inquiry);
  }

  /** The times with all orders kept. They may pass the plan's maximums and latest departures. */
  public Schedule kept() {
    return kept;
  }

  /** The times when solved again, with the same freedom. */
  public Schedule solved() {
    return solved;
  }

  /** In words. */
  public Answer answer() {
    Journey journey = incident.journey();
    String station = journey.station(incident.call());
    long total = kept.delay() - journey.schedule().delay();
    long saved = kept.delay() - solved.delay();
    List<AnswerSection> sections = new ArrayList<>(KnockOnTotals.sections(List.of(knockOn)));
    long hit =
        sections.get(0).rows().stream()
            .filter(row -> !row.trains().contains(journey.key()))
            .count();
    sections.addAll(1, changes());
    boolean weighted = DelayWords.isWeighted(journey.network());
    String effect =
        hit == 0
            ? "holds up no other train."
            : "holds up "
                + Wording.count(hit, "other train")
                + ", with "
                + Clock.formatDuration(knockOnDelay)
                + (weighted ? " of weighted" : " of")
                + " knock-on delay.";
    String remedy =
        saved + gap == 0
            ? " Solving again would save nothing."
            : " Solving again from "
                + Clock.format(incident.moment())
                + " would save "
                + Phrases.range(saved, saved + gap)
                + " of the "
                + Clock.formatDuration(total)
                + (weighted ? " of weighted delay in all." : " lost in all.");

    return new Answer(
        journey.name()
            + " leaving "
            + station
            + " "
            + Clock.formatDuration(incident.seconds())
            + " late "
            + effect
            + remedy,
        gap == 0,
        gap == 0
            ? "The knock-on delay is exact, and no other orders save more."
            : "The knock-on delay is exact, but the solve ended early: the true saving lies within the range.",
        sections,
        journey
            .facts()
            .and("train", journey.name())
            .and("station", station)
            .time("moment", incident.moment())
            .and("primary_delay", incident.seconds())
            .and("knock_on", knockOnDelay)
            .and("total_delay", total)
            .and("total_delay_solved_again", total - saved)
            .and("saved", saved)
            .and("saved_at_most", saved + gap),
        hit == 0);
  }

  private List<AnswerSection> changes() {
    List<AnswerSection> sections = new ArrayList<>();
    sections.add(Connection.broken(kept));
    sections.add(
        new AnswerSection(
            "solved_again",
            "What solving again changes",
            Journey.all(List.of(solved))
                .filter(one -> change(one) != 0)
                .sorted(Comparator.comparingInt(this::change))
                .map(this::row)
                .toList()));
    for (AnswerSection meetings : MeetingChanges.between(List.of(kept), List.of(solved))) {
      sections.add(
          new AnswerSection(
              meetings.key(), meetings.title() + " by solving again", meetings.rows()));
    }
    return sections;
  }

  private int change(Journey journey) {
    return solved.delay(journey.index()) - kept.delay(journey.index());
  }

  private AnswerRow row(Journey journey) {
    int late = solved.delay(journey.index()) - incident.journey().schedule().delay(journey.index());
    return new AnswerRow(
            journey.name(),
            Phrases.change(change(journey)),
            late == 0 ? "finishes on time" : "finishes " + Clock.formatDuration(late) + " late",
            new Facts()
                .and("train", journey.name())
                .and("late", late)
                .and("change", change(journey)))
        .about(List.of(journey.key()), journey.mark());
  }
}
