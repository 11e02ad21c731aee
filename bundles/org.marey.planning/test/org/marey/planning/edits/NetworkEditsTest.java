package org.marey.planning.edits;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.marey.model.Junction;
import org.marey.model.Line;
import org.marey.model.LinkKind;
import org.marey.model.SectionKind;
import org.marey.model.Station;
import org.marey.model.TrainLink;
import org.marey.model.network.NetworkUse;
import org.marey.model.trains.PlannedCall;
import org.marey.model.trains.PlannedTrain;
import org.marey.planning.Snapshots;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.Section;

class NetworkEditsTest {
  private final EditedPlan plan = EditedPlan.network();
  private final Line main = plan.line();
  private final Line hill = plan.model().getLines().get(1);
  private final List<TrainLink> links = plan.model().getLinks();

  @Test
  void aBranchIsALineOfItsOwnAndTrainsRunThroughOntoIt() {
    assertEquals(List.of("Port", "Fork", "Mill", "Top"), route("up"));
    assertEquals(List.of("Top", "Mill", "Fork", "Port"), route("down"));
    assertSame(hill, plan.train("down").service().eContainer());
    assertEquals(List.of(false, false, true, true), singles());
    assertSame(plan.train("down").service(), links.get(0).getTo().getService());
    assertEquals("Fork", links.get(1).getTo().getStation().getName());
  }

  @Test
  void aNewStationSplitsEveryPassageAndItsRemovalUndoesThat() {
    plan.edit(() -> TrainEdits.ownCall(plan.train("shuttle"), 3).setMinRun(400));
    Network before = Snapshots.network(plan.model());
    plan.edit(() -> StationEdits.insert(main, 2, 6.0));
    plan.edit(() -> StationEdits.insert(hill, 1));
    assertEquals(List.of(0, 60, 240, 240, 60, 80, 320), minRuns("shuttle"));
    assertEquals(List.of(0, 300, 150, 150, 300), minRuns("up"));
    assertEquals(List.of(false, false, false, true, true, true), singles());
    assertEquals(List.of(), plan.mismatches());
    plan.edit(() -> StationEdits.remove(main.getStations().get(2)));
    plan.edit(() -> StationEdits.remove(hill.getStations().get(1)));
    assertEquals(before, Snapshots.network(plan.model()));
    assertEquals(List.of(), plan.mismatches());
  }

  @Test
  void aTurnMovesWithTheTerminus() {
    plan.edit(() -> StationEdits.remove(hill.getStations().get(2)));
    assertEquals("Mill", route("down").get(0));
    assertEquals(2, links.size());
  }

  @Test
  void whatAPatternNeedsCannotGo() {
    plan.refuses("changes lines at Fork", () -> StationEdits.remove(main.getStations().get(1)));
    plan.refuses("reverses at City", () -> StationEdits.remove(main.getStations().get(2)));
    plan.refuses("Pattern Up of line", () -> PlanEdits.deleteLine(hill));
  }

  @Test
  void linksGoWithTheirTrainsAndCrossingsWithTheirSections() {
    plan.edit(() -> PatternEdits.delete(plan.train("shuttle").pattern()));
    assertEquals(List.of(LinkKind.TURN), links.stream().map(TrainLink::getKind).toList());
    plan.edit(() -> PatternEdits.delete(plan.train("up").pattern()));
    plan.edit(() -> PlanEdits.deleteLine(hill));
    assertEquals(Optional.empty(), NetworkUse.of(plan.model()));
  }

  @Test
  void aPatternThatStartsOnAnotherLineMovesThereWithItsTrains() {
    links.clear();
    plan.edit(() -> TrainEdits.ownCall(plan.train("shuttle"), 1).setMinDwell(45));
    plan.edit(
        () ->
            PatternEdits.setRoute(
                plan.train("shuttle").pattern(),
                hill.getStations().get(1),
                main.getStations().get(2)));
    PlannedTrain shuttle = plan.train("shuttle");
    assertEquals(List.of("Mill", "Fork", "City"), route("shuttle"));
    assertSame(hill, shuttle.service().eContainer());
    assertEquals(8 * 3600, shuttle.calls().get(0).earliestDeparture());
    assertEquals(45, shuttle.calls().get(2).minDwell());
    assertEquals(List.of(0, 225, 300), minRuns("shuttle"));
  }

  @Test
  void theStationsOnTheWayGiveTheRouteBack() {
    plan.edit(
        () ->
            JunctionEdits.connect(
                hill.getStations().get(2), main.getStations().get(0), SectionKind.DOUBLE));
    Routes routes = new Routes(plan.model());
    for (String train : List.of("up", "down", "shuttle")) {
      List<Station> route = Routes.of(plan.train(train).pattern());
      List<Station> stations = new ArrayList<>(routes.via(route));
      assertFalse(stations.isEmpty());
      stations.add(0, route.get(0));
      stations.add(route.get(route.size() - 1));
      assertEquals(route, routes.through(stations));
    }
  }

  @Test
  void linesThatMeetHeadOnAreRunThroughWithoutReversing() {
    Station end = PlanEdits.addLine(plan.model(), 2).getStations().get(1);
    plan.edit(() -> JunctionEdits.join(main.getStations().get(2), end));
    assertEquals("City", end.getName());
    assertEquals(Junction.REVERSED, end.getJunction());
    plan.refuses("only once", () -> JunctionEdits.join(end, main.getStations().get(0)));
  }

  @Test
  void newNamesReachEveryLineAndTimetable() {
    plan.edit(() -> TrainEdits.rename(plan.train("up"), "climber"));
    plan.edit(() -> StationEdits.rename(hill.getStations().get(0), "Points"));
    plan.edit(() -> PlanEdits.renameLine(hill, "Branch"));
    assertEquals("Points", main.getStations().get(1).getName());
    assertEquals(List.of(), plan.mismatches());
    assertFalse(plan.isOutdated());
    plan.refuses(
        "another station called Port",
        () -> StationEdits.rename(hill.getStations().get(2), "Port"));
  }

  @Test
  void aTrainThatComesBackIsPinnedAtEachCall() {
    Network before = Snapshots.network(plan.model());
    PlannedTrain shuttle = plan.train("shuttle");
    plan.edit(() -> TrainEdits.pin(shuttle, plan.schedule(shuttle), plan.index(shuttle)));
    assertEquals(
        List.of(28_800, 29_130, 29_460, 29_790),
        plan.train("shuttle").calls().stream().map(PlannedCall::latestDeparture).toList());
    plan.edit(() -> TrainEdits.unpin(plan.train("shuttle")));
    assertEquals(before, Snapshots.network(plan.model()));
  }

  @Test
  void patternsThatChangeLinesOrReverseFollowAMovedStation() {
    plan.edit(() -> StationEdits.rename(StationEdits.insert(hill, 2), "Halt"));
    plan.edit(() -> StationEdits.move(hill.getStations().get(2), 1));
    assertEquals(List.of("Port", "Fork", "Halt", "Mill", "Top"), route("up"));
    assertEquals(List.of("Top", "Mill", "Halt", "Fork", "Port"), route("down"));

    plan.edit(() -> StationEdits.move(main.getStations().get(0), 1));
    assertEquals(List.of("Port", "Fork", "Halt", "Mill", "Top"), route("up"));
    assertEquals(List.of("Fork", "Port", "City", "Port", "Fork", "Port", "City"), route("shuttle"));
    assertEquals(0, plan.train("shuttle").calls().get(1).maxDwell());
    assertEquals(2, links.size());
  }

  @Test
  void aMovedEndOfABranchStillServesAllItsStations() {
    plan.edit(() -> StationEdits.move(hill.getStations().get(2), 1));
    assertEquals(List.of("Port", "Fork", "Top", "Mill"), route("up"));
    assertEquals(List.of("Mill", "Top", "Fork", "Port"), route("down"));
  }

  @Test
  void aRenamedTrainStaysInItsStrictSeries() {
    EditedPlan plain = EditedPlan.plainLine();
    plain.line().getSeries().get(0).setStrict(true);
    plain.edit(() -> TrainEdits.rename(plain.train("Local-02"), "Odd"));
    assertEquals(2, plain.train("Odd").number());
    assertEquals(List.of(), plain.mismatches());
  }

  private List<Boolean> singles() {
    return Snapshots.network(plan.model()).sections().stream().map(Section::single).toList();
  }

  private List<String> route(String train) {
    return Routes.of(plan.train(train).pattern()).stream().map(Station::getName).toList();
  }

  private List<Integer> minRuns(String train) {
    return plan.train(train).calls().stream().map(PlannedCall::minRun).toList();
  }
}
