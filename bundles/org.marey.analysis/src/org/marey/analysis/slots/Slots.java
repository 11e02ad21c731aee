package org.marey.analysis.slots;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.marey.analysis.Inquiry;
import org.marey.analysis.Journey;
import org.marey.analysis.answer.Answer;
import org.marey.analysis.answer.AnswerRow;
import org.marey.analysis.answer.AnswerSection;
import org.marey.analysis.answer.Facts;
import org.marey.analysis.answer.Phrases;
import org.marey.analysis.answer.TimeMark;
import org.marey.base.Clock;
import org.marey.base.InputException;
import org.marey.base.text.Wording;
import org.marey.planning.times.Schedules;
import org.marey.solver.check.Violation;

/**
 * Where does one more train fit?
 *
 * @param slots the least added delay first
 * @param blockers where there is no slot
 * @param spare the delay that solving again takes from the given timetable, even without the train
 */
public record Slots(
    SlotRequest request, List<Slot> slots, List<Blocker> blockers, long spare, boolean proven) {
  /** Refuses a timetable with conflicts. */
  public static Slots find(SlotRequest request, Inquiry inquiry) throws InputException {
    Schedules.requireValid(request.like().schedule());
    return new SlotFinder(request, inquiry).find();
  }

  /** In words. The rows of the section "slots" are the slots, in their order. */
  public Answer answer() {
    Journey like = request.like();
    String what =
        " for a train like "
            + like.name()
            + " from "
            + like.stations().get(0)
            + ", "
            + request.window()
            + (request.moveOthers() ? ", moving others." : ", moving nobody.");
    String count =
        slots.isEmpty()
            ? proven || !blockers.isEmpty() ? "No slot" : "No slot was found"
            : Wording.count(slots.size(), "slot");
    return new Answer(
        count + what,
        proven,
        proof()
            + (spare > 0
                ? " Added delay counts from the best timetable found without the train, which has "
                    + Clock.formatDuration(spare)
                    + " less than the given one."
                : ""),
        List.of(
            new AnswerSection(
                "slots", "Slots, by added delay", slots.stream().map(this::row).toList()),
            new AnswerSection(
                "blockers",
                "Trains that block it together",
                blockers.stream().map(Slots::row).toList())),
        Facts.of(like.corridor())
            .and("like", like.name())
            .and("train", request.name())
            .and("move_others", request.moveOthers())
            .and("fits", !slots.isEmpty()));
  }

  private String proof() {
    if (!proven) {
      return blockers.isEmpty()
          ? "The search ended early, so there may be better slots."
          : "These trains do block it, but fewer of them may.";
    }
    if (!slots.isEmpty()) {
      return "No request in steps of "
          + Clock.formatDuration(request.step())
          + " adds less delay than the first.";
    }
    return blockers.isEmpty()
        ? "The fixed dispatch order blocks it."
        : "Without any one of these trains, the rest leave room.";
  }

  private AnswerRow row(Slot slot) {
    Journey journey = slot.journey();
    int own = slot.schedule().delay(journey.index());
    int arrival = slot.schedule().arrival(journey.index(), journey.train().lastStation());
    List<String> moved = slot.moved();
    String weight = journey.train().weight() == 1 ? "" : " at weight " + journey.train().weight();
    String words =
        slot.leader().map(leader -> "after " + leader + ", ").orElse("")
            + "arrives "
            + Clock.format(arrival)
            + (own == 0 ? "" : ", waits " + Clock.formatDuration(own) + weight)
            + (moved.isEmpty()
                ? ""
                : ", moves "
                    + (moved.size() > 3
                        ? Wording.count(moved.size(), "train")
                        : Phrases.list(moved)));
    List<Map<String, Object>> times = new ArrayList<>();
    for (int station = journey.train().firstStation(); journey.train().visits(station); station++) {
      times.add(
          new Facts()
              .and("station", journey.corridor().station(station).name())
              .time("arrival", slot.schedule().arrival(journey.index(), station))
              .time("departure", slot.schedule().departure(journey.index(), station))
              .and("track", slot.schedule().track(journey.index(), station))
              .values());
    }
    Facts facts =
        new Facts()
            .time("requested", journey.train().requestedDeparture())
            .time("departure", journey.start())
            .time("arrival", arrival)
            .and("added_delay", slot.addedDelay())
            .and("own_delay", own)
            .and("after", slot.leader().orElse(null))
            .and("moved", moved)
            .and("times", times);
    return new AnswerRow(
            "Leaves " + Clock.format(journey.start()),
            Phrases.change(slot.addedDelay()),
            words,
            facts)
        .about(journey.corridor().line(), moved, journey.mark());
  }

  private static AnswerRow row(Blocker blocker) {
    Journey journey = blocker.journey();
    TimeMark mark =
        blocker
            .conflict()
            .map(
                met ->
                    TimeMark.at(
                        journey.corridor(), met.station(), met.time(), met.time(), journey.name()))
            .orElse(journey.mark());
    String words =
        blocker
            .conflict()
            .map(Violation::message)
            .orElse("follows too closely for the new train to wait");
    return new AnswerRow(
            journey.name(),
            Clock.format(mark.from()),
            words,
            new Facts()
                .and("train", journey.name())
                .and("station", mark.station())
                .time("time", mark.from())
                .and("message", words))
        .about(journey.corridor().line(), List.of(journey.name()), mark);
  }
}
