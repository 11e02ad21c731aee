package org.marey.ui.diagram.change;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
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
import org.marey.diagram.traffic.Mark;
import org.marey.diagram.traffic.Traffic;
import org.marey.diagram.traffic.TrainPath;
import org.marey.io.PlanFiles;
import org.marey.model.Line;
import org.marey.model.Origin;
import org.marey.model.Series;
import org.marey.model.StoppingPattern;
import org.marey.model.Timetable;
import org.marey.model.trains.PlannedCall;
import org.marey.planning.Timetables;
import org.marey.planning.edits.TimetableEdits;
import org.marey.solver.snapshot.Schedule;
import org.marey.ui.document.DiagramChoice;
import org.marey.ui.document.PlanDocument;
import org.marey.ui.document.TrainRef;

/** Drags in the example network, which has turns, shared tracks and a strict series. */
class NetworkChangesTest {
  private PlanDocument document;

  @BeforeEach
  void open() throws InputException {
    Path folder = Path.of(System.getProperty("marey.checkout"), "examples/willow-vale");
    document = new PlanDocument(PlanFiles.read(folder), null);
    document.showTimetable(null);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aDragDoesWhatItShowed(boolean inATimetable) {
    if (inATimetable) {
      Timetable timetable = Timetables.of("Stored", Origin.SOLVED, document.shown().schedules());
      document.edit(
          "Store", () -> document.showTimetable(TimetableEdits.add(document.plan(), timetable)));
    }
    Random random = new Random(5);
    for (int round = 0; round < 30; round++) {
      TrainPath held = traffic().paths().get(random.nextInt(traffic().paths().size()));
      Grip.Kind kind = List.of(Grip.Kind.TRAIN, Grip.Kind.DWELL, Grip.Kind.RUN).get(round % 3);
      Grip grip =
          kind == Grip.Kind.TRAIN
              ? Grip.TRAIN
              : new Grip(kind, 1 + random.nextInt(held.calls() - 1));
      Proposal proposal =
          RetimeProposal.propose(document, List.of(held), grip, random.nextInt(300) - 100, null);

      run(proposal);

      Schedule result = path(held.name()).schedule();
      assertEquals(proposal.schedules(), List.of(result));
      if (inATimetable && held.turnsAt(held.calls() - 1) && proposal.trains().size() > 1) {
        assertEquals(
            result.departureOfCall(held.index(), held.calls() - 1),
            result.arrivalOfCall(result.network().turnsInto(held.index()), 0));
      }
    }
  }

  @Test
  void aStrictSeriesMovesAsOneAndStaysASeries() {
    int first = path("S1-01").departure(0);
    Series series = (Series) ShownTrains.planned(document, path("S1-01")).service();

    run(RetimeProposal.propose(document, List.of(path("S1-03")), Grip.TRAIN, 120, null));

    assertEquals(first + 120, series.getFirst());
    assertEquals(first + 120 + 5 * 1800, path("S1-06").departure(0));
    assertEquals(List.of(), series.getExceptions());
  }

  @Test
  void bothTrainsOfATurnTakeTheChosenTrack() {
    run(TrackProposal.propose(document, path("X2-01"), 0, 3));

    List<PlannedCall> calls = ShownTrains.planned(document, path("X1-01")).calls();
    assertEquals(List.of(3), calls.get(calls.size() - 1).useTracks());
    assertEquals(
        List.of(3), ShownTrains.planned(document, path("X2-01")).calls().get(0).useTracks());
  }

  @Test
  void aTrainTurnsOnlyOnce() {
    assertFalse(
        LinkProposal.propose(document, path("S1-01"), path("S2-02"), 6, true)
            .command()
            .canExecute());
    assertTrue(
        LinkProposal.propose(document, path("S1-01"), path("S2-02"), 6, false)
            .command()
            .canExecute());
  }

  @Test
  void aLinkShowsTheConflictsThatItThenHas() {
    int made = 0;
    Random random = new Random(7);
    for (int round = 0; round < 80; round++) {
      Traffic before = traffic();
      TrainPath from = before.paths().get(random.nextInt(before.paths().size()));
      TrainPath to = before.paths().get(random.nextInt(before.paths().size()));
      int position = from.position(from.lastShown());
      if (from == to || to.callAt(position) < 0) {
        continue;
      }
      Proposal proposal = LinkProposal.propose(document, from, to, position, round % 2 == 0);
      if (proposal.command().canExecute()) {
        Traffic shown = before.with(proposal.schedules().get(0), proposal.trains());
        List<String> foreseen = conflicts(shown, proposal);
        run(proposal);
        assertEquals(conflicts(traffic(), proposal), foreseen);
        made += foreseen.equals(conflicts(before, proposal)) ? 0 : 1;
        document.commandStack().undo();
      }
    }
    assertTrue(made > 3, made + " links brought a conflict");
  }

  @Test
  void addsATrainThatRunsOverTwoLines() {
    View view = View.of(new Box(0, 0, 1000, 500), 21_600, 31_600, 0, 1);
    StoppingPattern pattern = ShownTrains.planned(document, path("T1-01")).pattern();

    run(NewTrainProposal.propose(document, traffic(), pattern, view, view.x(27_000), view.y(0)));

    assertEquals(27_000, path(document.selection(TrainRef.class).get(0).name()).departure(0));
  }

  @Test
  void aChosenRouteLastsUntilTheLineChanges() {
    Line moor = document.plan().getLines().get(1);
    DiagramChoice choice = DiagramChoice.of(document);

    assertTrue(choice.showBetween(document.line().getStations().get(2), moor.getStations().get(2)));
    assertEquals("Otterford to Dipper Bridge", choice.route().title());

    document.showLine(moor);
    assertEquals("Moor", choice.route().title());
  }

  private static List<String> conflicts(Traffic traffic, Proposal proposal) {
    return traffic.conflictsOf(proposal.trains()).stream().map(Mark::words).sorted().toList();
  }

  private void run(Proposal proposal) {
    document.commandStack().execute(proposal.command());
  }

  private Traffic traffic() {
    return Traffic.of(document.line(), document.shown().schedules());
  }

  private TrainPath path(String name) {
    return traffic().paths().stream()
        .filter(path -> path.name().equals(name))
        .findFirst()
        .orElseThrow();
  }
}
