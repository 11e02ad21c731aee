package org.marey.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.marey.base.InputException;
import org.marey.diagram.draw.Box;
import org.marey.diagram.traffic.AxisStation;
import org.marey.diagram.traffic.ChartRoute;
import org.marey.diagram.traffic.DrawnLink;
import org.marey.diagram.traffic.Mark;
import org.marey.diagram.traffic.PatternColours;
import org.marey.diagram.traffic.StationAxis;
import org.marey.diagram.traffic.Traffic;
import org.marey.diagram.traffic.TrainPath;
import org.marey.io.PlanFiles;
import org.marey.model.Line;
import org.marey.model.Plan;
import org.marey.model.SectionKind;
import org.marey.model.Series;
import org.marey.model.Station;
import org.marey.model.StoppingPattern;
import org.marey.model.trains.PlannedTrain;
import org.marey.model.trains.Trains;
import org.marey.planning.Snapshots;
import org.marey.planning.edits.TrainEdits;
import org.marey.planning.times.Requested;
import org.marey.solver.check.Checker;
import org.marey.solver.check.Violation;
import org.marey.solver.snapshot.Direction;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.NetworkTrain;
import org.marey.solver.snapshot.Schedule;

/** Routes through the example network, which has a junction, single track and links. */
class NetworkTrafficTest {
  private final Plan plan = read();
  private final Network network = Snapshots.network(plan);
  private final List<Schedule> requested =
      network.parts().stream().map(Requested::schedule).toList();

  @Test
  void aTrackEachWayIsALoopOnlyBesideSingleTrack() {
    station(1, 1).setTracks(1);
    station(1, 1).setSharedTracks(0);
    ChartRoute route = ChartRoute.between(station(0, 1), station(1, 3)).orElseThrow();
    assertEquals(
        List.of("Otterford", "Willow Cross", "Fernlea", "Dipper Bridge"),
        route.axisStations().stream().filter(AxisStation::isLoop).map(AxisStation::name).toList());
  }

  @Test
  void aRouteCrossesLinesAndCountsItsOwnKm() {
    ChartRoute route = ChartRoute.between(station(1, 2), station(0, 2)).orElseThrow();
    assertEquals("Dipper Bridge to Otterford", route.title());
    assertEquals(List.of("Dipper Bridge", "Fernlea", "Willow Cross", "Otterford"), names(route));
    assertEquals(
        List.of(false, true, true, false),
        route.axisStations().stream().map(AxisStation::single).toList());
    assertEquals(9.8 + 6.7, route.axisStations().get(3).km(), 1e-9);
    assertEquals(List.of("Otterford", "Willow Cross", "Fernlea"), names(route.cut(3, 1)));
    assertTrue(ChartRoute.between(station(1, 0), station(0, 3)).isEmpty());
  }

  @Test
  void anAxisGoesEvenlyOrByRunningTimeAndFlips() {
    Line line = Lines.at(0.0, 1.0, 10.0);
    Lines.pattern(line, "L", 300, 0).getCalls().get(2).setMinRun(200);
    ChartRoute route = ChartRoute.of(line);
    assertEquals(0.1, route.axisStations().get(1).place(), 1e-9);
    assertEquals(0.5, route.spaced(StationAxis.EVEN, false).axisStations().get(1).place(), 1e-9);
    assertEquals(0.6, route.spaced(StationAxis.TIME, false).axisStations().get(1).place(), 1e-9);
    assertEquals(0.4, route.spaced(StationAxis.TIME, true).axisStations().get(1).place(), 1e-9);
  }

  @Test
  void aTrainOfAnotherLineJoinsWithAStubAndTurnsAtTheEnd() {
    Traffic traffic = Traffic.of(plan.getLines().get(1), requested);
    TrainPath through =
        traffic.paths().stream()
            .filter(path -> path.name().equals("T1-01"))
            .findFirst()
            .orElseThrow();
    View view = View.of(new Box(0, 0, 1000, 500), traffic.start(), traffic.end(), 0, 1);
    assertEquals(
        List.of(-1, -1, -1, 0, 1), IntStream.range(0, 5).mapToObj(through::position).toList());
    assertEquals(1, PathShape.stubs(view, through).size());
    assertEquals(4 * 5, PathShape.stretches(view, through).get(0).length);
    assertEquals(6, traffic.links().stream().filter(DrawnLink::turn).count());
    assertEquals(3, traffic.links().stream().filter(link -> !link.turn()).count());
  }

  @Test
  void everyConflictLiesOnSomeLine() {
    Set<String> marked = new HashSet<>();
    for (Line line : plan.getLines()) {
      Traffic.of(line, requested).marks().stream()
          .filter(Mark::isConflict)
          .forEach(mark -> marked.add(mark.words()));
    }
    assertFalse(marked.isEmpty());
    assertEquals(
        requested.stream()
            .flatMap(schedule -> Checker.checkTimes(schedule, 1000).stream())
            .map(Violation::message)
            .collect(Collectors.toSet()),
        marked);
  }

  @Test
  void findsTheSameMarksAfterAMoveAsAFreshCheck() {
    Line line = plan.getLines().get(0);
    Traffic before = Traffic.of(line, requested);
    Random random = new Random(3);
    for (int round = 0; round < 300; round++) {
      TrainPath path = before.paths().get(random.nextInt(before.paths().size()));
      int shift = random.nextInt(4000) - 2000;
      Schedule.Builder times = path.schedule().toBuilder();
      for (int call = 0; call < path.calls(); call++) {
        times.timesOfCall(
            path.index(), call, path.arrival(call) + shift, path.departure(call) + shift);
      }
      Schedule moved = times.build();
      Traffic fresh = Traffic.of(line, List.of(moved));
      Traffic updated = before.with(moved, Set.of(path.id()));
      assertEquals(words(fresh.marks()), words(updated.marks()));
      assertEquals(
          words(fresh.conflictsOf(Set.of(path.id()))),
          words(updated.conflictsOf(Set.of(path.id()))));
    }
  }

  @Test
  void sharedTracksHaveOneRowForBothDirections() {
    TrackRows rows = new TrackRows(Traffic.of(plan.getLines().get(0), requested), List.of(3));
    assertEquals(
        List.of(
            new TrackRows.Row(1, Direction.FORWARD, 1),
            new TrackRows.Row(2, Direction.BACKWARD, 1),
            new TrackRows.Row(3, null, 2),
            new TrackRows.Row(4, null, 3)),
        rows.rows(3));
  }

  @Test
  void marksWhereOneTrainWaitsForAnotherOnSingleTrack() {
    Line line = Lines.at(0.0, 10.0, 20.0);
    line.getStations().forEach(station -> station.setSection(SectionKind.SINGLE));
    Lines.trains(Lines.pattern(line, "Down", 600, 300), 1000, 1, 1);
    Lines.trains(Lines.pattern(line, "Up", -600, 0), 1100, 1, 1);
    assertEquals(
        List.of("Up-01 crosses Down-01 at S1 at 00:28:20"), words(Lines.requested(line).marks()));
  }

  @Test
  void aLegendOfImportedPatternsNamesTheirEnds() {
    Line line = Lines.at(0.0, 10.0);
    StoppingPattern out = Lines.pattern(line, "To S1", 600, 30);
    Lines.pattern(line, "To S0", -600, 30);
    assertEquals("S0 – S1", new PatternColours(line).of(out).label());
  }

  @Test
  void noTwoColoursHaveOneLabel() {
    Line line = Lines.at(0.0, 10.0, 20.0);
    StoppingPattern all = Lines.pattern(line, "Local 1", 600, 30);
    Lines.pattern(line, "Local 2", -600, 30);
    Lines.pattern(line, "Local 3", 600, 30).getCalls().remove(2);
    Lines.pattern(line, "Local 4", -600, 30).getCalls().remove(0);
    assertEquals("Local, S0 – S2", new PatternColours(line).of(all).label());
  }

  @Test
  void aPinnedTrainIsStillLateAgainstItsRequest() {
    Series series = plan.getLines().get(0).getSeries().get(0);
    Schedule alone = Schedule.alone(network);
    PlannedTrain train = Trains.of(series).get(1);
    int index = network.trains().stream().map(NetworkTrain::name).toList().indexOf(train.name());
    TrainEdits.ownCall(train, 0).setPinnedDeparture(alone.departureOfCall(index, 0) + 240);
    Schedule pinned = Schedule.alone(Snapshots.network(plan));
    assertEquals(0, pinned.delay(index));
    assertEquals(240, Requested.lateness(Trains.of(series).get(1), pinned, index));
  }

  private Station station(int line, int index) {
    return plan.getLines().get(line).getStations().get(index);
  }

  private static List<String> names(ChartRoute route) {
    return route.axisStations().stream().map(AxisStation::name).toList();
  }

  private static List<String> words(List<Mark> marks) {
    return marks.stream().map(Mark::words).sorted().toList();
  }

  private static Plan read() {
    try {
      return PlanFiles.read(
          Path.of(System.getProperty("marey.checkout"), "examples", "willow-vale"));
    } catch (InputException fault) {
      throw new AssertionError(fault);
    }
  }
}
