package org.marey.analysis.changes;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.marey.analysis.Journey;
import org.marey.analysis.answer.Answer;
import org.marey.analysis.answer.AnswerRow;
import org.marey.analysis.answer.AnswerSection;
import org.marey.analysis.answer.Facts;
import org.marey.analysis.answer.TrainKey;
import org.marey.base.Clock;
import org.marey.base.InputException;
import org.marey.base.text.Wording;
import org.marey.planning.times.DelayWords;
import org.marey.solver.check.Checker;
import org.marey.solver.snapshot.Schedule;

/** Answers "what changed?" between two timetables, whose trains are matched by line and name. */
public final class Changes {
  private final ComparedTimetable before;
  private final ComparedTimetable after;

  private Changes(ComparedTimetable before, ComparedTimetable after) {
    this.before = before;
    this.after = after;
  }

  /** Refuses timetables that have no line in common. */
  public static Changes between(ComparedTimetable before, ComparedTimetable after)
      throws InputException {
    Map<String, Set<String>> old = before.lines();
    Map<String, Set<String>> now = after.lines();
    if (!old.isEmpty()
        && !now.isEmpty()
        && old.keySet().stream()
            .allMatch(
                line -> Collections.disjoint(old.get(line), now.getOrDefault(line, Set.of())))) {
      throw new InputException(
          "These are timetables of different lines: \""
              + before.name()
              + "\" is for "
              + String.join(", ", old.keySet())
              + " and \""
              + after.name()
              + "\" for "
              + String.join(", ", now.keySet())
              + (Collections.disjoint(old.keySet(), now.keySet())
                  ? "."
                  : ", with no station in common."));
    }
    for (ComparedTimetable side : List.of(before, after)) {
      if (side.lines().isEmpty() && !side.unfitTrains().isEmpty()) {
        throw new InputException(
            "\""
                + side.name()
                + "\" is a timetable of other lines or trains: none of its trains, such as "
                + side.unfitTrains().get(0).train()
                + " of "
                + side.unfitTrains().get(0).line()
                + ", fits the plan.");
      }
    }
    return new Changes(before, after);
  }

  /** In words. */
  public Answer answer() {
    long change = after.delay() - before.delay();
    String noun = isWeighted() ? "weighted delay" : "delay";
    String verdict =
        change == 0
            ? "the same " + noun + " as"
            : Clock.formatDuration(Math.abs(change))
                + (change > 0 ? " more " : " less ")
                + noun
                + " than";
    List<AnswerSection> details = new ArrayList<>();
    details.add(new AnswerSection("trains", "Trains that changed, by change in delay", retimed()));
    details.addAll(MeetingChanges.between(before.schedules(), after.schedules()));
    details.add(new AnswerSection("connections", "Connections that changed", connections()));
    details.add(new AnswerSection("trains_added", "Trains added", trainsOnlyIn(after, before)));
    details.add(new AnswerSection("trains_removed", "Trains removed", trainsOnlyIn(before, after)));
    List<AnswerSection> sections = new ArrayList<>(details);
    sections.add(0, new AnswerSection("totals", "In all", totals()));
    boolean same =
        before.vehicles() == after.vehicles()
            && details.stream().allMatch(section -> section.rows().isEmpty());
    long unfitTrains =
        Stream.concat(before.unfitTrains().stream(), after.unfitTrains().stream())
            .distinct()
            .count();
    boolean exact = unfitTrains == 0 && !before.outdated() && !after.outdated();
    return new Answer(
        same && unfitTrains == 0
            ? "\"" + after.name() + "\" and \"" + before.name() + "\" have the same times."
            : "\""
                + after.name()
                + "\" has "
                + verdict
                + " \""
                + before.name()
                + "\": "
                + Clock.formatDuration(after.delay())
                + (change == 0 ? "." : " against " + Clock.formatDuration(before.delay()) + "."),
        exact,
        proof(exact, unfitTrains),
        same ? details : sections,
        new Facts()
            .and("before", before.name())
            .and("after", after.name())
            .and("delay_before", before.delay())
            .and("delay_after", after.delay())
            .and("delay_change", change),
        exact && change < 0);
  }

  private String proof(boolean exact, long unfitTrains) {
    List<String> sentences = new ArrayList<>();
    if (exact) {
      sentences.add(
          "The figures are exact, each against the plan that its timetable was made for.");
    }
    if (unfitTrains > 0) {
      sentences.add(
          "The figures leave out "
              + Wording.count(unfitTrains, "train")
              + " whose limits the plan no longer has.");
    }
    for (ComparedTimetable side : List.of(before, after)) {
      if (side.outdated()) {
        sentences.add(
            "\""
                + side.name()
                + "\" was made before the plan changed, and has not kept that plan, so its delay counts from today's requests.");
      } else if (!side.schedules().stream().allMatch(one -> Checker.checkTimes(one, 1).isEmpty())) {
        sentences.add("\"" + side.name() + "\" has conflicts.");
      }
    }
    return String.join(" ", sentences);
  }

  private boolean isWeighted() {
    return Stream.concat(before.schedules().stream(), after.schedules().stream())
        .map(Schedule::network)
        .anyMatch(DelayWords::isWeighted);
  }

  private List<AnswerRow> totals() {
    List<AnswerRow> rows = new ArrayList<>();
    rows.add(
        total("delay", isWeighted() ? "Weighted delay" : "Delay", ComparedTimetable::delay, true));
    rows.add(total("journey_time", "Journey time", ComparedTimetable::journeyTime, true));
    rows.add(total("vehicles", "Vehicles", side -> (long) side.vehicles(), false));
    rows.add(
        total(
            "crossings",
            "Crossings",
            side -> side.schedules().stream().mapToLong(one -> Meeting.crossings(one).size()).sum(),
            false));
    rows.add(
        total(
            "connections",
            "Connections",
            side -> Connection.in(side.schedules()).stream().filter(Connection::isMade).count(),
            false));
    return rows;
  }

  private AnswerRow total(
      String key, String title, Function<ComparedTimetable, Long> measure, boolean duration) {
    long old = measure.apply(before);
    long now = measure.apply(after);
    Function<Long, String> words = duration ? Clock::formatDuration : String::valueOf;
    return new AnswerRow(
        title,
        (now > old ? "+" : "") + words.apply(now - old),
        words.apply(now) + (now == old ? " in both" : ", was " + words.apply(old)),
        new Facts()
            .and("figure", key)
            .and("before", old)
            .and("after", now)
            .and("change", now - old));
  }

  private List<AnswerRow> retimed() {
    Map<TrainKey, Optional<Journey>> old = before.trains();
    return Journey.all(after.schedules())
        .flatMap(
            now ->
                old
                    .getOrDefault(now.key(), Optional.empty())
                    .map(former -> new TrainChange(former, now))
                    .stream())
        .filter(TrainChange::isChange)
        .sorted(Comparator.comparingInt(change -> -Math.abs(change.delayChange())))
        .map(TrainChange::row)
        .toList();
  }

  private List<AnswerRow> connections() {
    Map<Object, Connection> old = new LinkedHashMap<>();
    Connection.in(before.schedules()).forEach(one -> old.put(one.key(), one));
    List<AnswerRow> rows = new ArrayList<>();
    Set<Object> kept = new HashSet<>();
    for (Connection now : Connection.in(after.schedules())) {
      Connection former = old.get(now.key());
      kept.add(now.key());
      if (former == null) {
        rows.add(now.row("new"));
      } else if (former.seconds() != now.seconds()) {
        rows.add(
            now.row(
                (now.isMade() ? "was " : "too short, was ")
                    + Clock.formatDuration(former.seconds())));
      }
    }
    old.keySet().removeAll(kept);
    old.values().forEach(gone -> rows.add(gone.row("no longer asked for")));
    return rows;
  }

  private static List<AnswerRow> trainsOnlyIn(ComparedTimetable side, ComparedTimetable other) {
    Map<TrainKey, Optional<Journey>> own = side.trains();
    own.keySet().removeAll(other.trains().keySet());
    List<AnswerRow> rows = new ArrayList<>();
    own.forEach(
        (name, journey) ->
            rows.add(
                new AnswerRow(
                        name.train(),
                        journey.map(one -> Clock.format(one.start())).orElse(""),
                        journey
                            .map(
                                one ->
                                    "from "
                                        + one.stations().get(0)
                                        + ", delay "
                                        + Clock.formatDuration(one.delay()))
                            .orElse("not in the plan as it is now"),
                        new Facts()
                            .and("line", name.line())
                            .and("train", name.train())
                            .and("delay", journey.map(Journey::delay).orElse(null)))
                    .about(List.of(name), journey.map(Journey::mark).orElse(null))));
    return rows;
  }
}
