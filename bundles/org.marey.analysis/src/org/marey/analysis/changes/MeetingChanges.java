package org.marey.analysis.changes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.marey.analysis.answer.AnswerRow;
import org.marey.analysis.answer.AnswerSection;
import org.marey.analysis.answer.Facts;
import org.marey.analysis.answer.TimeMark;
import org.marey.analysis.answer.TrainKey;
import org.marey.base.Clock;
import org.marey.solver.snapshot.Schedule;

/** Lists the overtakes and crossings that one of two timetables has and the other lacks. */
public final class MeetingChanges {
  private MeetingChanges() {}

  /** Four tables: the overtakes gained and lost, then the crossings. */
  public static List<AnswerSection> between(List<Schedule> before, List<Schedule> after) {
    List<AnswerSection> sections = new ArrayList<>();
    for (boolean crossing : List.of(false, true)) {
      String key = crossing ? "crossings" : "overtakes";
      String title = crossing ? "Crossings" : "Overtakes";
      Map<Object, Meeting> old = meetings(before, crossing);
      Map<Object, Meeting> now = meetings(after, crossing);
      sections.add(new AnswerSection(key + "_gained", title + " gained", only(now, old, crossing)));
      sections.add(new AnswerSection(key + "_lost", title + " lost", only(old, now, crossing)));
    }
    return sections;
  }

  private static Map<Object, Meeting> meetings(List<Schedule> schedules, boolean crossing) {
    Map<Object, Meeting> meetings = new LinkedHashMap<>();
    for (Schedule schedule : schedules) {
      for (Meeting one : crossing ? Meeting.crossings(schedule) : Meeting.overtakes(schedule)) {
        // A crossing is the same whichever train comes first.
        List<TrainKey> pair = List.of(one.train(), one.other());
        meetings.put(List.of(crossing ? Set.copyOf(pair) : pair, one.station()), one);
      }
    }
    return meetings;
  }

  private static List<AnswerRow> only(
      Map<Object, Meeting> own, Map<Object, Meeting> others, boolean crossing) {
    return own.entrySet().stream()
        .filter(entry -> !others.containsKey(entry.getKey()))
        .map(Map.Entry::getValue)
        .sorted(Comparator.comparingInt(Meeting::time))
        .map(meeting -> row(meeting, crossing ? "crosses" : "overtakes"))
        .toList();
  }

  private static AnswerRow row(Meeting meeting, String verb) {
    Facts facts =
        new Facts()
            .and("line", meeting.train().line())
            .and("train", meeting.train().train())
            .and(verb, meeting.other().train())
            .and("station", meeting.station())
            .time("time", meeting.time());
    return new AnswerRow(
            meeting.train().train(),
            Clock.format(meeting.time()),
            verb + " " + meeting.other().train() + " at " + meeting.station(),
            facts)
        .about(
            List.of(meeting.train(), meeting.other()),
            new TimeMark(meeting.line(), meeting.station(), meeting.time(), meeting.time(), ""));
  }
}
