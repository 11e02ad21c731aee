package org.marey.analysis.changes;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.marey.analysis.Journey;
import org.marey.analysis.answer.AnswerRow;
import org.marey.analysis.answer.Facts;
import org.marey.analysis.answer.Phrases;
import org.marey.base.Clock;

/** Compares the request, the times and the delay of one train in two timetables. */
record TrainChange(Journey old, Journey now) {
  int delayChange() {
    return now.delay() - old.delay();
  }

  boolean isChange() {
    return delayChange() != 0 || requestChange() != 0 || !times(now).equals(times(old));
  }

  AnswerRow row() {
    int shift = now.start() - old.start();
    int longer = now.duration() - old.duration();
    List<String> words = new ArrayList<>();
    words.add(
        "delay "
            + Clock.formatDuration(now.delay())
            + (delayChange() == 0 ? " as before" : ", was " + Clock.formatDuration(old.delay())));
    add(words, "requested ", requestChange(), " later", " earlier");
    add(words, "leaves ", shift, " later", " earlier");
    add(words, "journey ", longer, " longer", " shorter");
    if (!now.stations().equals(old.stations())) {
      words.add("other stations");
    } else if (!leastTimes(now).equals(leastTimes(old))) {
      words.add("other running times or dwells");
    } else if (shift == 0 && longer == 0 && !times(now).equals(times(old))) {
      words.add("other times on the way");
    }
    Facts facts =
        now.facts()
            .and("train", now.name())
            .and("delay_before", old.delay())
            .and("delay_after", now.delay())
            .and("delay_change", delayChange())
            .and("departure_change", shift)
            .and("request_change", requestChange())
            .and("journey_time_change", longer);
    return new AnswerRow(now.name(), Phrases.change(delayChange()), String.join("; ", words), facts)
        .about(List.of(now.key()), now.mark());
  }

  private int requestChange() {
    return now.train().requestedDeparture() - old.train().requestedDeparture();
  }

  private static void add(List<String> words, String what, int change, String more, String less) {
    if (change != 0) {
      words.add(what + Clock.formatDuration(Math.abs(change)) + (change > 0 ? more : less));
    }
  }

  private static List<Integer> leastTimes(Journey journey) {
    return journey.train().calls().stream()
        .flatMap(call -> Stream.of(call.limits().minRun(), call.limits().minDwell()))
        .toList();
  }

  private static List<Integer> times(Journey journey) {
    return journey
        .calls()
        .boxed()
        .flatMap(call -> Stream.of(journey.arrival(call), journey.departure(call)))
        .toList();
  }
}
