package org.marey.ui.document;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.marey.io.PlanFiles;
import org.marey.model.Line;
import org.marey.model.MareyPackage.Literals;
import org.marey.model.Plan;
import org.marey.model.Series;
import org.marey.model.Station;
import org.marey.model.StoppingPattern;
import org.marey.model.trains.PlannedCall;
import org.marey.model.trains.PlannedTrain;
import org.marey.model.trains.Trains;
import org.marey.planning.Snapshots;
import org.marey.planning.edits.PatternEdits;
import org.marey.planning.edits.PlanEdits;
import org.marey.planning.edits.StationEdits;
import org.marey.planning.edits.TrainEdits;
import org.marey.solver.snapshot.Network;
import org.marey.ui.SampleNetwork;
import org.marey.ui.SamplePlan;
import org.marey.ui.typed.Features;

class NetworkEditsTest {
  private final List<String> refusals = new ArrayList<>();
  @TempDir private Path folder;
  private PlanDocument document;
  private Line main;
  private Line hill;

  @BeforeEach
  void open() throws Exception {
    document = SampleNetwork.open(folder);
    main = document.plan().getLines().get(0);
    hill = document.plan().getLines().get(1);
    document.addListener(
        new DocumentListener() {
          @Override
          public void refused(String edit, String reason) {
            refusals.add(reason);
          }
        });
  }

  @Test
  void whatALinkJunctionOrCrossingNeedsCannotGo() {
    refuses("the turn from up to down", () -> TrainEdits.delete(train("Main", "up")));
    refuses("the turn from up to down", () -> PatternEdits.delete(train("Hill", "down").pattern()));
    refuses("the turn from up to down", () -> PlanEdits.deleteLine(hill));
    refuses("delete a station", () -> StationEdits.remove(main.getStations().get(2)));
    refuses("delete a station", () -> StationEdits.remove(hill.getStations().get(1)));
    document.edit("Unlink", () -> document.plan().getLinks().clear());
    refuses("runs over it", () -> PlanEdits.deleteLine(hill));
    assertTrue(document.edit("Delete", () -> PatternEdits.delete(train("Main", "up").pattern())));
    refuses("flat crossing at Fork", () -> PlanEdits.deleteLine(hill));
  }

  @Test
  void editsThatAssumeAPlainLineAreRefused() {
    StoppingPattern up = train("Main", "up").pattern();
    List<Station> stations = main.getStations();
    refuses("add a station", () -> StationEdits.insert(hill, 1));
    refuses("move a station", () -> StationEdits.move(stations.get(0), 2));
    refuses("change a route", () -> PatternEdits.setRoute(up, stations.get(0), stations.get(2)));
    refuses("reverse a pattern", () -> PatternEdits.copyReversed(up));
    refuses("by speed", () -> PatternEdits.setSpeed(up, 80));
    refuses("another pattern", () -> PatternEdits.assign(train("Main", "shuttle").service(), up));
  }

  @Test
  void newNamesReachEveryLineAndTimetableAndUndoTakesThemBack() throws Exception {
    Plan before = EcoreUtil.copy(document.plan());
    assertTrue(
        document.edit(
            "Rename",
            () -> {
              TrainEdits.rename(train("Main", "up"), "climber");
              StationEdits.rename(hill.getStations().get(0), "Points");
              StationEdits.rename(hill.getStations().get(1), "Weir");
              PlanEdits.renameLine(hill, "Branch");
            }));
    assertEquals("Points", main.getStations().get(1).getName());
    assertEquals(List.of(), document.shown().mismatches());
    assertFalse(document.shown().isOutdated());
    assertSavedWhole();
    refuses(
        "another station called Port",
        () -> StationEdits.rename(hill.getStations().get(2), "Port"));
    document.commandStack().undo();
    assertTrue(EcoreUtil.equals(before, document.plan()));
  }

  @Test
  void aJunctionHasOneNumberOfTracks() {
    Station fork = hill.getStations().get(0);
    assertTrue(
        document.edit("Set", () -> Features.set(fork, Literals.STATION__SHARED_TRACKS, "3")));
    assertEquals(3, main.getStations().get(1).getSharedTracks());
  }

  @Test
  void aTrainThatComesBackIsPinnedAtEachCall() throws Exception {
    Network before = document.network();
    Shown.Placed placed = document.shown().find(new TrainRef("Main", "shuttle")).orElseThrow();
    document.edit(
        "Pin", () -> TrainEdits.pin(train("Main", "shuttle"), placed.schedule(), placed.train()));
    assertEquals(
        List.of(25_200, 25_500, 25_800, 26_100),
        train("Main", "shuttle").calls().stream().map(PlannedCall::latestDeparture).toList());
    assertSavedWhole();
    document.edit("Unpin", () -> TrainEdits.unpin(train("Main", "shuttle")));
    assertEquals(before, document.network());
    assertEquals(1, train("Main", "shuttle").overrides().size());
  }

  @Test
  void aStrictSeriesMakesANetworkAndKeepsItsTrains() {
    PlanDocument plain = SamplePlan.open();
    Series series = plain.line().getSeries().get(0);
    assertTrue(plain.edit("Set", () -> Features.set(series, Literals.SERIES__STRICT, "yes")));
    assertTrue(plain.edit("Set", () -> Features.set(series, Literals.SERIES__TOLERANCE, "1 min")));
    assertEquals(1860, plain.network().links().get(0).max());
    assertTrue(plain.refusal("The diagram").orElseThrow().contains("series Local is strict"));
    assertFalse(plain.edit("Rename", () -> TrainEdits.rename(Trains.of(series).get(1), "Odd")));
    plain.commandStack().undo();
    plain.commandStack().undo();
    assertFalse(plain.isNetwork());
  }

  private void assertSavedWhole() throws Exception {
    Path file = folder.resolve("saved.marey");
    PlanFiles.write(document.plan(), file);
    assertEquals(document.network(), Snapshots.network(PlanFiles.read(file)));
  }

  private void refuses(String reason, Runnable edit) {
    Plan before = EcoreUtil.copy(document.plan());
    refusals.clear();
    assertFalse(document.edit("Edit", edit));
    assertTrue(refusals.get(0).contains(reason), refusals.get(0));
    assertTrue(EcoreUtil.equals(before, document.plan()));
  }

  private PlannedTrain train(String line, String name) {
    return document.train(new TrainRef(line, name)).orElseThrow();
  }
}
