package org.marey.ui.diagram.change;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.marey.base.InputException;
import org.marey.diagram.View;
import org.marey.diagram.draw.Box;
import org.marey.diagram.traffic.Traffic;
import org.marey.diagram.traffic.TrainPath;
import org.marey.io.PlanFiles;
import org.marey.model.Origin;
import org.marey.model.Timetable;
import org.marey.planning.Timetables;
import org.marey.planning.edits.TimetableEdits;
import org.marey.planning.edits.TrainEdits;
import org.marey.solver.check.Checker;
import org.marey.solver.snapshot.Schedule;
import org.marey.ui.document.PlanDocument;
import org.marey.ui.document.TrainRef;

class ChangesTest {
  private static final View VIEW = View.of(new Box(0, 0, 1000, 500), 21_600, 31_600, 0, 1);

  private PlanDocument document;

  @BeforeEach
  void open() throws InputException {
    Path file = Path.of(System.getProperty("marey.checkout"), "examples/coast-line.marey");
    document = new PlanDocument(PlanFiles.read(file), null);
    document.showTimetable(null);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aDragDoesExactlyWhatItShowedAndNothingElse(boolean inATimetable) {
    if (inATimetable) {
      storeTimetable();
    }
    Random random = new Random(4);
    for (int round = 0; round < 300; round++) {
      List<TrainPath> before = paths();
      TrainPath held = before.get(random.nextInt(before.size()));
      Grip grip = grip(random, held);
      int seconds = random.nextInt(400) - 150;
      Proposal proposal = RetimeProposal.propose(document, List.of(held), grip, seconds, null);

      document.commandStack().execute(proposal.command());

      TrainPath moved = path(held.name());
      assertEquals(proposal.schedules(), List.of(moved.schedule()));
      assertEquals(Math.max(0, grip.value(held) + grip.sign() * seconds), grip.value(moved));
      for (TrainPath old : before) {
        assertKeeps(old, path(old.name()), old == held ? grip : null);
      }
      if (round % 25 == 0) {
        document.edit(
            "Pin",
            () ->
                TrainEdits.pin(
                    document.train(ref(moved)).orElseThrow(), moved.schedule(), moved.index()));
      }
    }
  }

  @Test
  void aDragBackToTheStartChangesNothing() {
    Timetable timetable = storeTimetable();

    run(RetimeProposal.propose(document, paths().subList(0, 2), Grip.TRAIN, 0, null));

    assertEquals(Origin.SOLVED, timetable.getOrigin());
  }

  @Test
  void stopsAtMidnight() {
    TrainPath train = paths().get(0);

    run(RetimeProposal.propose(document, List.of(train), Grip.TRAIN, -100_000, null));

    assertEquals(0, path(train.name()).departure(0));
  }

  @Test
  void saysWhenAPassBecomesAStop() {
    Proposal proposal =
        RetimeProposal.propose(
            document, List.of(path("XN-01")), new Grip(Grip.Kind.DWELL, 1), 30, null);

    assertTrue(proposal.words().contains("It will stop here instead of passing"));
  }

  @Test
  void snapsToTheClosestThatATrainCanFollow() {
    TrainPath leader = path("LN-04");
    TrainPath follower = path("LN-05");
    int closest = leader.departure(0) - follower.departure(0);
    while (meet(follower, closest, leader)) {
      closest++;
    }

    Snapping.Snap snap = Snapping.snap(VIEW, follower, Grip.TRAIN, closest + 17, List.of(leader));

    assertEquals(closest, snap.seconds());
    assertEquals(
        new Snapping.Snap(-330, null), Snapping.snap(VIEW, follower, Grip.TRAIN, -337, List.of()));
  }

  @Test
  void aChosenTrackIsTheOnlyOneThatSolvingMayUse() {
    Timetable timetable = storeTimetable();
    TrainPath before = path("LN-01");

    run(TrackProposal.propose(document, before, 0, 2));

    assertEquals(2, path("LN-01").track(0));
    assertEquals(Origin.EDITED, timetable.getOrigin());
    assertKeeps(before, path("LN-01"), null);
    assertEquals(List.of(2), document.train(ref(before)).orElseThrow().calls().get(0).useTracks());
    assertFalse(document.shown().isOutdated());

    document.edit(
        "Release", () -> TrainEdits.releaseTracks(document.train(ref(before)).orElseThrow()));

    assertEquals(List.of(), document.train(ref(before)).orElseThrow().calls().get(0).useTracks());
  }

  @Test
  void addsATrainThroughThePointer() {
    var pattern = document.train(ref(path("LN-01"))).orElseThrow().pattern();

    run(
        NewTrainProposal.propose(
            document,
            Traffic.of(document.line(), List.of()),
            pattern,
            VIEW,
            VIEW.x(27_000),
            VIEW.y(0)));

    assertEquals(27_000, path(document.selection(TrainRef.class).get(0).name()).departure(0));
  }

  @Test
  void pastesWhatWasCutWithItsSpacing() {
    List<TrainRef> trains = List.of(ref(path("LN-01")), ref(path("F71")));
    int apart = path("F71").departure(0) - path("LN-01").departure(0);
    TrainClipboard clipboard = TrainClipboard.of(document);
    clipboard.copy(trains);
    document.edit(
        "Cut", () -> trains.forEach(one -> TrainEdits.delete(document.train(one).orElseThrow())));
    assertNull(path("LN-01"));

    clipboard.paste(40_000);

    assertEquals(
        List.of(40_000, 40_000 + apart),
        document.selection(TrainRef.class).stream()
            .map(train -> path(train.name()).departure(0))
            .toList());
  }

  /** All dwells and running times but the one held, and the departure unless the train was held. */
  private static void assertKeeps(TrainPath before, TrainPath after, Grip held) {
    for (int call = 0; call < before.calls(); call++) {
      Grip second = call == 0 ? Grip.TRAIN : new Grip(Grip.Kind.RUN, call);
      for (Grip grip : List.of(new Grip(Grip.Kind.DWELL, call), second)) {
        if (!grip.equals(held)) {
          assertEquals(grip.value(before), grip.value(after), before.name() + " " + grip);
        }
      }
    }
  }

  private boolean meet(TrainPath moved, int seconds, TrainPath other) {
    Schedule schedule =
        RetimeProposal.propose(document, List.of(moved), Grip.TRAIN, seconds, null)
            .schedules()
            .get(0);
    return Checker.check(schedule).stream()
        .anyMatch(fault -> fault.trains().containsAll(List.of(moved.index(), other.index())));
  }

  private static Grip grip(Random random, TrainPath path) {
    return switch (random.nextInt(3)) {
      case 0 -> Grip.TRAIN;
      case 1 -> new Grip(Grip.Kind.DWELL, random.nextInt(path.calls()));
      default -> new Grip(Grip.Kind.RUN, 1 + random.nextInt(path.calls() - 1));
    };
  }

  private Timetable storeTimetable() {
    Timetable timetable = Timetables.of("Stored", Origin.SOLVED, document.shown().schedules());
    document.edit(
        "Store", () -> document.showTimetable(TimetableEdits.add(document.plan(), timetable)));
    return timetable;
  }

  private void run(Proposal proposal) {
    document.commandStack().execute(proposal.command());
  }

  private List<TrainPath> paths() {
    return Traffic.of(document.line(), document.shown().schedules()).paths();
  }

  private TrainPath path(String name) {
    return paths().stream().filter(path -> path.name().equals(name)).findFirst().orElse(null);
  }

  private static TrainRef ref(TrainPath path) {
    return TrainRef.of(path.schedule().network(), path.index());
  }
}
