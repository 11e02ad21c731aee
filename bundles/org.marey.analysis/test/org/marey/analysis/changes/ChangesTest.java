package org.marey.analysis.changes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.marey.analysis.Cases;
import org.marey.analysis.answer.Answer;
import org.marey.base.InputException;
import org.marey.model.Origin;
import org.marey.planning.Timetables;
import org.marey.solver.snapshot.Call;
import org.marey.solver.snapshot.Corridor;
import org.marey.solver.snapshot.CorridorTrain;
import org.marey.solver.snapshot.Direction;
import org.marey.solver.snapshot.Schedule;

class ChangesTest {
  private final CorridorTrain slow = Cases.train("slow", 0, 0, 600);
  private final CorridorTrain fast = Cases.train("fast", 400, Call.NO_LATEST, 300);
  private final Schedule oneTrack =
      Cases.best(Cases.line(1, slow, fast, Cases.train("old", 5000, 5000, 300)));
  private final Schedule twoTracks =
      Cases.best(Cases.line(2, Cases.train("new", 7000, 7000, 300), slow, fast));

  @Test
  void itFindsDelaysOvertakesAndTrains() throws InputException {
    Answer answer = Changes.between(side("a", oneTrack), side("b", twoTracks)).answer();
    assertEquals(
        "\"b\" has 1 min 40 s less delay than \"a\": 2 min 40 s against 4 min 20 s.",
        answer.headline());
    assertEquals(List.of(-260, 160), Cases.column(answer, "trains", "delay_change"));
    assertEquals(List.of("slow"), Cases.column(answer, "overtakes_gained", "overtakes"));
    assertEquals(List.of(), Cases.column(answer, "overtakes_lost", "train"));
    assertEquals(List.of("new"), Cases.column(answer, "trains_added", "train"));
    assertEquals(List.of("old"), Cases.column(answer, "trains_removed", "train"));
    Answer back = Changes.between(side("b", twoTracks), side("a", oneTrack)).answer();
    assertEquals(List.of("B"), Cases.column(back, "overtakes_lost", "station"));
  }

  @Test
  void anOlderTimetableOfOnePlanLacksAndKeepsTrains() throws InputException {
    Side old =
        Side.of(
            "old",
            Timetables.of("old", Origin.EDITED, List.of(oneTrack)),
            List.of(twoTracks.corridor()));
    Answer answer = Changes.between(old, side("b", twoTracks)).answer();
    assertEquals(List.of("new"), Cases.column(answer, "trains_added", "train"));
    assertEquals(List.of("old"), Cases.column(answer, "trains_removed", "train"));
    assertFalse(answer.proven());
  }

  @Test
  void aTimetableIsTheSameAsItself() throws InputException {
    assertEquals(
        List.of(),
        Changes.between(side("a", oneTrack), side("b", oneTrack)).answer().filledSections());
  }

  @Test
  void differentLinesAreRefused() {
    Corridor line = oneTrack.corridor();
    Schedule elsewhere =
        Schedule.alone(new Corridor("M", Direction.FORWARD, line.stations(), line.trains(), false));
    String message =
        assertThrows(
                InputException.class,
                () -> Changes.between(side("a", oneTrack), side("b", elsewhere)))
            .getMessage();
    assertEquals(
        "These are timetables of different lines: \"a\" is for L and \"b\" for M.", message);
  }

  private static Side side(String name, Schedule schedule) {
    return new Side(name, List.of(schedule), List.of());
  }
}
