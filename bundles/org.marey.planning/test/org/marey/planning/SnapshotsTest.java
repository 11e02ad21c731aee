package org.marey.planning;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.marey.model.Dispatch;
import org.marey.model.Plan;
import org.marey.model.network.NetworkUse;
import org.marey.solver.snapshot.Corridor;
import org.marey.solver.snapshot.FlatCrossing;
import org.marey.solver.snapshot.Link;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.NetworkCall;
import org.marey.solver.snapshot.NetworkStation;
import org.marey.solver.snapshot.Section;

class SnapshotsTest {
  @Test
  void plainLinesGiveACorridorForEachDirectionWithTrains() throws IOException {
    Plan plan = Plans.of(Plans.PLAIN);
    List<Corridor> corridors = Snapshots.of(plan);
    assertEquals(
        List.of("Küste towards C", "Küste towards A", "Hill towards A"),
        corridors.stream().map(Corridor::title).toList());
    assertEquals(corridors.subList(2, 3), Snapshots.of(plan.getLines().get(2), Dispatch.FREE));
    assertEquals(Optional.empty(), NetworkUse.of(plan));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          name="B" | name="B" section="single" | line Küste has single track
          name="B" | name="B" block="true" | line Küste has a block section
          name="B" | name="B" junction="yes" | line Küste has a junction at B
          name="B" | name="B" sharedTracks="1" | line Küste has shared tracks at B
          headway="60"/> | ><crossing neighbour="A" otherNeighbour="C"/></station> | line Küste has a flat crossing at B
          maxDwell="300" | useTracks="1" | pattern Down may use only some tracks
          maxDwell="300" | stopLoss="1" | pattern Down has a stop loss
          maxDwell="40"/> | maxDwell="40"/><call station="B"/> | pattern Down reverses at C
          latestDeparture="06:10:00" | stopWeight="1" | train T has a stop weight
          maxRun="150" | stopLoss="1" | series S has a stop loss
          name="S" | name="S" strict="true" | series S is strict
          </marey:plan> | <link><from service="T" line="Küste"/><to service="S" line="Küste" number="1"/></link></marey:plan> | has a turn
          """)
  void corridorsAreRefusedRatherThanARuleDropped(String before, String after, String use)
      throws IOException {
    Plan plan = Plans.of(Plans.PLAIN.replace(before, after));
    assertTrue(
        assertThrows(IllegalArgumentException.class, () -> Snapshots.of(plan))
            .getMessage()
            .endsWith(use));
    assertTrue(
        assertThrows(
                IllegalArgumentException.class,
                () -> Snapshots.of(plan.getLines().get(0), Dispatch.FREE))
            .getMessage()
            .endsWith(use));
    assertEquals(1, Snapshots.of(plan.getLines().get(2), Dispatch.FREE).size());
  }

  @Test
  void aJunctionIsOneStationAndEachCallKnowsItsSection() throws IOException {
    Network network = Snapshots.network(Plans.of(Plans.NETWORK));
    assertEquals(
        List.of("Port", "Fork", "Mill", "Top"),
        network.stations().stream().map(NetworkStation::name).toList());
    assertEquals(
        List.of(60, 60, 60, 20),
        network.stations().stream().map(NetworkStation::clearance).toList());
    assertEquals(new Section("Main", 1, 2, false, true, false, false), network.section(1));
    assertEquals(new Section("Hill", 1, 2, true, false, true, false), network.section(2));
    List<NetworkCall> calls = network.train(0).calls();
    assertEquals(
        List.of(NetworkCall.NO_SECTION, 0, 2, 1),
        calls.stream().map(NetworkCall::section).toList());
    assertEquals(List.of(0, 40, 0, 5), calls.stream().map(NetworkCall::stopLoss).toList());
    assertEquals(List.of(1, 3), calls.get(0).tracks());
  }

  @Test
  void aCrossingHoldsForEveryLineToANeighbourOfThatName() throws IOException {
    assertEquals(
        List.of(
            new FlatCrossing(1, FlatCrossing.Move.DEPARTURE, 1, FlatCrossing.Move.ARRIVAL, 0, 45),
            new FlatCrossing(1, FlatCrossing.Move.DEPARTURE, 2, FlatCrossing.Move.ARRIVAL, 0, 45)),
        Snapshots.network(Plans.of(Plans.NETWORK)).crossings());
  }

  /**
   * The trains are S-01, S-02, S-04, S-05, T and U-01 to U-05. The cancelled S-03 would turn into
   * U-02.
   */
  @Test
  void repeatedLinksAndStrictSeriesAreExpanded() throws IOException {
    int every = Link.EVERY_CALL;
    assertEquals(
        List.of(
            new Link(Link.Kind.TURN, 0, 3, 5, 0, 60, Link.NO_MAX),
            new Link(Link.Kind.TURN, 3, 3, 7, 0, 60, Link.NO_MAX),
            new Link(Link.Kind.CONNECTION, 1, 1, 4, 1, 90, 900),
            new Link(Link.Kind.INTERVAL, 0, every, 1, every, 1770, 1830),
            new Link(Link.Kind.INTERVAL, 1, every, 2, every, 3570, 3630),
            new Link(Link.Kind.INTERVAL, 2, every, 3, every, 1770, 1830)),
        Snapshots.network(Plans.of(Plans.NETWORK)).links());
  }
}
