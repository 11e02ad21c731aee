package org.marey.analysis.changes;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.marey.analysis.Journey;
import org.marey.analysis.answer.Answer;
import org.marey.analysis.answer.AnswerRow;
import org.marey.analysis.answer.AnswerSection;
import org.marey.analysis.answer.Facts;
import org.marey.analysis.answer.Phrases;
import org.marey.analysis.answer.TimeMark;
import org.marey.analysis.changes.Side.TrainName;
import org.marey.base.Clock;
import org.marey.base.InputException;
import org.marey.base.text.Wording;
import org.marey.solver.check.Checker;
import org.marey.solver.snapshot.Corridor;
import org.marey.solver.snapshot.Overtake;
import org.marey.solver.snapshot.Schedule;

/** What changed from one timetable to another? Trains are matched by line and name. */
public final class Changes {
  private record Passing(String line, String overtaker, String overtaken, String station) {}

  private final Side before;
  private final Side after;

  private Changes(Side before, Side after) {
    this.before = before;
    this.after = after;
  }

  /** Refuses timetables that have no line in common. */
  public static Changes between(Side before, Side after) throws InputException {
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
    for (Side side : List.of(before, after)) {
      if (side.lines().isEmpty() && !side.strays().isEmpty()) {
        throw new InputException(
            "\""
                + side.name()
                + "\" is a timetable of other lines or trains: none of its trains, such as "
                + side.strays().get(0).train()
                + " of "
                + side.strays().get(0).line()
                + ", fits the plan.");
      }
    }
    return new Changes(before, after);
  }

  /** In words. */
  public Answer answer() {
    long change = after.delay() - before.delay();
    String verdict =
        change == 0
            ? "the same delay as"
            : Clock.formatDuration(Math.abs(change))
                + (change > 0 ? " more" : " less")
                + " delay than";
    List<AnswerSection> sections =
        List.of(
            new AnswerSection(
                "trains", "Trains whose times changed, by change in delay", retimed()),
            new AnswerSection(
                "overtakes_gained", "Overtakes gained", overtakesOnlyIn(after, before)),
            new AnswerSection("overtakes_lost", "Overtakes lost", overtakesOnlyIn(before, after)),
            new AnswerSection("trains_added", "Trains added", trainsOnlyIn(after, before)),
            new AnswerSection("trains_removed", "Trains removed", trainsOnlyIn(before, after)));
    boolean same = sections.stream().allMatch(section -> section.rows().isEmpty());
    long strays =
        Stream.concat(before.strays().stream(), after.strays().stream()).distinct().count();
    return new Answer(
        same && strays == 0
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
        strays == 0,
        (strays == 0
                ? "The figures are exact for these two timetables."
                : "The figures leave out "
                    + Wording.count(strays, "train")
                    + " whose limits the plan no longer has.")
            + conflicts(before)
            + conflicts(after),
        sections,
        new Facts()
            .and("before", before.name())
            .and("after", after.name())
            .and("delay_before", before.delay())
            .and("delay_after", after.delay())
            .and("delay_change", change));
  }

  private static String conflicts(Side side) {
    return side.schedules().stream().allMatch(Checker::isValid)
        ? ""
        : " \"" + side.name() + "\" has conflicts.";
  }

  private List<AnswerRow> retimed() {
    Map<TrainName, Optional<Journey>> old = before.trains();
    Function<Journey, Journey> former =
        now -> old.getOrDefault(Side.nameOf(now), Optional.empty()).orElse(null);
    return Journey.all(after.schedules())
        .filter(
            now ->
                former.apply(now) != null
                    && (delay(now) != delay(former.apply(now))
                        || !times(now).equals(times(former.apply(now)))))
        .sorted(Comparator.comparingInt(now -> -Math.abs(delay(now) - delay(former.apply(now)))))
        .map(now -> row(former.apply(now), now))
        .toList();
  }

  private static AnswerRow row(Journey old, Journey now) {
    int shift = now.start() - old.start();
    String words =
        "delay "
            + Clock.formatDuration(delay(now))
            + ", was "
            + Clock.formatDuration(delay(old))
            + (shift == 0
                ? ""
                : "; leaves "
                    + Clock.formatDuration(Math.abs(shift))
                    + (shift > 0 ? " later" : " earlier"));
    Facts facts =
        Facts.of(now.corridor())
            .and("train", now.name())
            .and("delay_before", delay(old))
            .and("delay_after", delay(now))
            .and("delay_change", delay(now) - delay(old))
            .and("departure_change", shift);
    return new AnswerRow(now.name(), Phrases.change(delay(now) - delay(old)), words, facts)
        .about(now.corridor().line(), List.of(now.name()), now.mark());
  }

  private static int delay(Journey journey) {
    return journey.schedule().delay(journey.index());
  }

  private static List<Integer> times(Journey journey) {
    return IntStream.rangeClosed(journey.train().firstStation(), journey.train().lastStation())
        .boxed()
        .flatMap(
            station ->
                Stream.of(
                    journey.schedule().arrival(journey.index(), station),
                    journey.schedule().departure(journey.index(), station)))
        .toList();
  }

  private static List<AnswerRow> overtakesOnlyIn(Side side, Side other) {
    Map<Passing, Integer> own = passings(side);
    own.keySet().removeAll(passings(other).keySet());
    return own.entrySet().stream()
        .sorted(Map.Entry.comparingByValue())
        .map(entry -> row(entry.getKey(), entry.getValue()))
        .toList();
  }

  private static AnswerRow row(Passing passing, int time) {
    Facts facts =
        new Facts()
            .and("line", passing.line())
            .and("train", passing.overtaker())
            .and("overtakes", passing.overtaken())
            .and("station", passing.station())
            .time("time", time);
    return new AnswerRow(
            passing.overtaker(),
            Clock.format(time),
            "overtakes " + passing.overtaken() + " at " + passing.station(),
            facts)
        .about(
            passing.line(),
            List.of(passing.overtaker(), passing.overtaken()),
            new TimeMark(passing.station(), time, time, ""));
  }

  private static Map<Passing, Integer> passings(Side side) {
    Map<Passing, Integer> passings = new LinkedHashMap<>();
    for (Schedule schedule : side.schedules()) {
      Corridor corridor = schedule.corridor();
      for (Overtake overtake : Overtake.in(schedule)) {
        passings.put(
            new Passing(
                corridor.line(),
                corridor.train(overtake.overtaker()).name(),
                corridor.train(overtake.overtaken()).name(),
                corridor.station(overtake.station()).name()),
            schedule.departure(overtake.overtaker(), overtake.station()));
      }
    }
    return passings;
  }

  private static List<AnswerRow> trainsOnlyIn(Side side, Side other) {
    Map<TrainName, Optional<Journey>> own = side.trains();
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
                                        + Clock.formatDuration(delay(one)))
                            .orElse("not in the plan as it is now"),
                        new Facts()
                            .and("line", name.line())
                            .and("train", name.train())
                            .and("delay", journey.map(Changes::delay).orElse(null)))
                    .about(
                        name.line(),
                        List.of(name.train()),
                        journey.map(Journey::mark).orElse(null))));
    return rows;
  }
}
