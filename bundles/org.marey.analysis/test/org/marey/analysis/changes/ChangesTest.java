package org.marey.analysis.changes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.marey.analysis.Cases;
import org.marey.analysis.PlanLookup;
import org.marey.analysis.TimeTransfer;
import org.marey.analysis.answer.Answer;
import org.marey.analysis.answer.TrainKey;
import org.marey.base.InputException;
import org.marey.io.PlanFiles;
import org.marey.model.Origin;
import org.marey.model.Plan;
import org.marey.model.Timetable;
import org.marey.model.file.FormatVersion;
import org.marey.planning.Snapshots;
import org.marey.planning.Timetables;
import org.marey.planning.edits.TimetableEdits;
import org.marey.planning.edits.TrainEdits;
import org.marey.planning.edits.Variants;
import org.marey.solver.snapshot.Call;
import org.marey.solver.snapshot.Corridor;
import org.marey.solver.snapshot.CorridorTrain;
import org.marey.solver.snapshot.Direction;
import org.marey.solver.snapshot.Link;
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
    ComparedTimetable old =
        ComparedTimetable.of(
            "old", Timetables.of("old", Origin.EDITED, List.of(oneTrack)), twoTracks.network());
    Answer answer = Changes.between(old, side("b", twoTracks)).answer();
    assertEquals(List.of("new"), Cases.column(answer, "trains_added", "train"));
    assertEquals(List.of("old"), Cases.column(answer, "trains_removed", "train"));
    assertFalse(answer.proven());
  }

  @Test
  void aKeptVariantIsMeasuredAgainstItsOwnPlan(@TempDir Path folder) throws InputException {
    Plan plan = Cases.example("coast-line.marey");
    Schedule base = Cases.solved(plan);
    Timetable kept = store(plan, "Base", base);
    assertEquals(FormatVersion.FIRST, FormatVersion.of(plan));
    Variants.keep(kept);
    assertEquals(FormatVersion.CURRENT, FormatVersion.of(plan));
    store(plan, "Forgetful", base);
    String line = plan.getLines().get(0).getName();
    TrainEdits.shiftRequest(PlanLookup.train(plan, new TrainKey(line, "LN-04")), 600);
    TrainEdits.delete(PlanLookup.train(plan, new TrainKey(line, "LN-01")));
    Schedule moved = Cases.solved(plan);
    for (String file : List.of("plan.marey", "plan.xlsx", "tables")) {
      PlanFiles.write(plan, folder.resolve(file));
      List<Timetable> stored = PlanFiles.read(folder.resolve(file)).getTimetables();
      ComparedTimetable now = new ComparedTimetable("now", List.of(moved));
      Answer answer =
          Changes.between(
                  ComparedTimetable.of("Base", stored.get(stored.size() - 2), moved.network()), now)
              .answer();
      assertTrue(answer.proven());
      assertEquals(base.delay(), answer.facts().values().get("delay_before"));
      assertTrue(Cases.column(answer, "trains", "request_change").contains(600));
      assertEquals(List.of("LN-01"), Cases.column(answer, "trains_removed", "train"));
      assertFalse(
          Changes.between(
                  ComparedTimetable.of("Forgetful", stored.get(stored.size() - 1), moved.network()),
                  now)
              .answer()
              .proven());
    }
    kept.setMadeFor(kept.getMadeFor().substring(0, 100));
    assertThrows(InputException.class, () -> ComparedTimetable.of("Base", kept, moved.network()));
  }

  @Test
  void aStoredVariantStillHasItsPlan() throws InputException {
    Plan plan =
        PlanFiles.read(
            Path.of(
                System.getProperty("marey.checkout"),
                "bundles/org.marey.io/test-resources/format-2/variant.marey"));
    ComparedTimetable base =
        ComparedTimetable.of("Base", plan.getTimetables().get(0), Snapshots.network(plan));
    assertEquals(180, base.delay());
    assertFalse(base.outdated());
  }

  @Test
  void networksAreComparedByVehiclesCrossingsAndConnections() throws InputException {
    Plan plan = Cases.example("willow-vale");
    Schedule linked = Cases.solved(plan);
    plan.getLinks().clear();
    Answer answer = Changes.between(side("a", linked), side("b", Cases.solved(plan))).answer();
    Function<Link.Kind, Long> count =
        kind -> linked.network().links().stream().filter(link -> link.kind() == kind).count();
    List<Object> changes = Cases.column(answer, "totals", "change");
    assertEquals(count.apply(Link.Kind.TURN), changes.get(2));
    assertEquals(
        (long) Cases.column(answer, "crossings_gained", "train").size()
            - Cases.column(answer, "crossings_lost", "train").size(),
        changes.get(3));
    assertEquals(-count.apply(Link.Kind.CONNECTION), changes.get(4));
  }

  private static Timetable store(Plan plan, String name, Schedule times) {
    return TimetableEdits.add(
        plan,
        Timetables.of(
            name, Origin.EDITED, TimeTransfer.ontoParts(times.network(), List.of(times))));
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

  private static ComparedTimetable side(String name, Schedule schedule) {
    return new ComparedTimetable(name, List.of(schedule));
  }
}
