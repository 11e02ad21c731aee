package org.marey.analysis.slots;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.marey.analysis.Inquiry;
import org.marey.analysis.Journey;
import org.marey.analysis.Period;
import org.marey.analysis.Subnetwork;
import org.marey.analysis.TimeTransfer;
import org.marey.analysis.answer.Answer;
import org.marey.analysis.answer.AnswerRow;
import org.marey.analysis.answer.AnswerSection;
import org.marey.analysis.answer.Facts;
import org.marey.analysis.answer.Phrases;
import org.marey.analysis.answer.TimeMark;
import org.marey.analysis.answer.TrainKey;
import org.marey.analysis.clash.ClashingTrains;
import org.marey.base.Clock;
import org.marey.base.InputException;
import org.marey.base.text.Wording;
import org.marey.planning.times.DelayWords;
import org.marey.planning.times.Schedules;
import org.marey.solver.check.Checker;
import org.marey.solver.check.Violation;
import org.marey.solver.events.TimetableTracks;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.NetworkTrain;
import org.marey.solver.snapshot.Schedule;

/**
 * Answers "where does one more train fit?" with the best slots, or with the trains that block it.
 *
 * @param slots the least added delay first
 * @param cut whether there are, or may be, more than those asked for
 * @param blockers where there is no slot
 * @param spare the delay that solving again takes from the given timetable, even without the train
 */
public record Slots(
    SlotRequest request,
    List<Slot> slots,
    boolean cut,
    List<Blocker> blockers,
    long spare,
    boolean proven) {
  /** Refuses a timetable with conflicts. */
  public static Slots find(SlotRequest request, Inquiry inquiry) throws InputException {
    Schedules.requireValid(request.timetable());
    Period window = request.window();
    Network whole = request.timetable().network();
    Network part = request.partOf(request.joining(whole, window.from(), window.to()));
    boolean keepsTracks = part.corridor().isEmpty();
    Schedule given = TimeTransfer.onto(Subnetwork.ofPart(whole, part), request.timetable());
    given = keepsTracks ? TimetableTracks.complete(given) : given;
    Slots found;
    if (request.moveOthers()) {
      MovingSearch search = new MovingSearch(request, given, keepsTracks, inquiry);
      found = of(request, search.find(), search.hasSkipped(), search.spare(), search.isProven());
    } else {
      GapSearch search = new GapSearch(request, given, keepsTracks, inquiry);
      found = of(request, search.find(), false, 0, search.isProven());
    }
    if (!found.slots.isEmpty() || !found.proven) {
      return found;
    }
    inquiry.report("Finding what blocks", 1);

    Network others =
        request.moveOthers()
            ? given.network()
            : new PinnedTimetable(request, given, keepsTracks).near(window.from(), window.to());
    Network joined = request.joining(others.withFixedDispatch(false), window.from(), window.to());
    if (others.trains().isEmpty() || inquiry.feasibility(joined).hasTimetable()) {
      // The trains do leave room, and only the dispatch order is in the way.
      return found;
    }
    ClashingTrains clashing = ClashingTrains.in(joined, inquiry);
    return new Slots(
        request,
        List.of(),
        false,
        Blocker.of(request, clashing.trains()),
        found.spare,
        clashing.proven());
  }

  private static Slots of(
      SlotRequest request, List<Slot> all, boolean skipped, long spare, boolean proven) {
    List<Slot> slots = all.stream().limit(request.most()).toList();
    for (Slot slot : slots) {
      List<Violation> broken = Checker.check(slot.schedule(), 1);
      if (!broken.isEmpty()) {
        throw new IllegalStateException("A slot breaks a rule: " + broken.get(0).message());
      }
    }
    return new Slots(
        request, slots, skipped || all.size() > slots.size(), List.of(), spare, proven);
  }

  /** In words. The rows of the section "slots" are the slots, in their order. */
  public Answer answer() {
    Period window = request.window();
    NetworkTrain extra = request.extra();
    Network whole = request.timetable().network();
    String what =
        " for a train like "
            + request.like().train()
            + " from "
            + request.origin()
            + " to "
            + whole.station(extra.call(extra.lastCall()).station()).name()
            + ", "
            + window
            + (request.moveOthers() ? ", moving others." : ", moving nobody.");
    String count =
        slots.isEmpty()
            ? proven || !blockers.isEmpty() ? "No slot" : "No slot was found"
            : (cut ? "The best " : "") + Wording.count(slots.size(), "slot");
    return new Answer(
        count + what + (cut ? " The list is cut: ask for more slots to see the rest." : ""),
        proven,
        proof()
            + (spare > 0
                ? " Added delay counts from the best timetable found without the train, which has "
                    + Clock.formatDuration(spare)
                    + " less "
                    + DelayWords.noun(whole)
                    + " than the given one."
                : ""),
        List.of(
            new AnswerSection(
                "slots",
                "Slots, by added " + DelayWords.noun(whole),
                slots.stream().map(this::row).toList()),
            new AnswerSection(
                "blockers",
                "Trains that block it together",
                blockers.stream().map(Slots::row).toList())),
        Facts.of(request.partOf(request.joining(whole, window.from(), window.to())))
            .and("line", extra.line())
            .and("like", request.like().train())
            .and("train", extra.name())
            .and("move_others", request.moveOthers())
            .and("cut", cut)
            .and("fits", !slots.isEmpty()),
        !slots.isEmpty());
  }

  private String proof() {
    if (!proven) {
      return blockers.isEmpty()
          ? "The search ended early, so there may be more slots, or better ones."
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
    int arrival = journey.arrival(journey.train().lastCall());
    List<String> moved = slot.moved().stream().map(TrainKey::train).toList();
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
                        : Phrases.list(moved)))
            + (slot.least() == slot.most()
                ? ""
                : "; adds " + Phrases.range(slot.least(), slot.most()));
    List<Map<String, Object>> times = new ArrayList<>();
    for (int call = 0; call <= journey.train().lastCall(); call++) {
      times.add(
          new Facts()
              .and("station", journey.station(call))
              .time("arrival", journey.arrival(call))
              .time("departure", journey.departure(call))
              .and("track", journey.track(call))
              .values());
    }
    Facts facts =
        new Facts()
            .time("requested", journey.train().requestedDeparture())
            .time("departure", journey.start())
            .time("arrival", arrival)
            .and("added_delay", slot.addedDelay())
            .and("added_at_least", slot.least())
            .and("added_at_most", slot.most())
            .and("own_delay", own)
            .and("after", slot.leader().orElse(null))
            .and("moved", moved)
            .and("times", times);
    return new AnswerRow(
            "Leaves " + Clock.format(journey.start()),
            Phrases.change(slot.addedDelay()),
            words,
            facts)
        .about(slot.moved(), journey.mark());
  }

  private static AnswerRow row(Blocker blocker) {
    Journey journey = blocker.journey();
    TimeMark mark =
        blocker
            .conflict()
            .map(
                met ->
                    TimeMark.at(
                        journey.network(), met.station(), met.time(), met.time(), journey.name()))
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
        .about(List.of(journey.key()), mark);
  }
}
