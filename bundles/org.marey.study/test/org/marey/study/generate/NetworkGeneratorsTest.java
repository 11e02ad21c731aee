package org.marey.study.generate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.marey.base.InputException;
import org.marey.model.Plan;
import org.marey.model.validation.PlanValidator;
import org.marey.planning.Snapshots;
import org.marey.solver.snapshot.Link;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.Section;

class NetworkGeneratorsTest {
  private static Network valid(Plan plan) {
    assertEquals(List.of(), PlanValidator.errors(plan));
    return Snapshots.network(plan);
  }

  private static Map<Link.Kind, Long> links(Network network) {
    return network.links().stream()
        .collect(Collectors.groupingBy(Link::kind, Collectors.counting()));
  }

  @Test
  void theSeedDecidesThePlan() throws InputException {
    Network single = valid(SingleTrackGenerator.generate(8, 1));
    assertEquals(single, valid(SingleTrackGenerator.generate(8, 1)));
    assertNotEquals(single, valid(SingleTrackGenerator.generate(8, 2)));
    assertEquals(
        single.trains(), valid(SingleTrackGenerator.generate(9, 1)).trains().subList(0, 8));
    Network branch = valid(BranchGenerator.generate(2, false, 1));
    assertEquals(branch, valid(BranchGenerator.generate(2, false, 1)));
    assertNotEquals(branch, valid(BranchGenerator.generate(2, false, 2)));
  }

  @Test
  void aSingleTrackHasThreeHalts() throws InputException {
    for (int seed = 0; seed < 30; seed++) {
      Network network = valid(SingleTrackGenerator.generate(1 + seed, seed));
      assertEquals(1 + seed, network.trains().size());
      assertEquals(13, network.sections().stream().filter(Section::single).count());
      assertEquals(3, network.stations().stream().filter(one -> one.lastTrack() == 1).count());
    }
  }

  @Test
  void everyHourOfABranchHasItsTurnsAndItsConnection() throws InputException {
    for (int seed = 0; seed < 30; seed++) {
      int hours = 1 + seed % 4;
      Network network = valid(BranchGenerator.generate(hours, false, seed));
      assertEquals(12 * hours, network.trains().size());
      assertEquals(1, network.parts().size());
      assertEquals(1, network.crossings().size());
      assertEquals(
          Map.of(Link.Kind.TURN, 5L * hours, Link.Kind.CONNECTION, (long) hours), links(network));
    }
  }

  @Test
  void aClockFaceTiesEachTrainToTheOneBefore() throws InputException {
    Network network = valid(BranchGenerator.generate(3, true, 1));
    assertEquals(30, network.trains().size());
    assertEquals(30 - 8, links(network).get(Link.Kind.INTERVAL));
  }

  @Test
  void theLargestSizesAreValidAndLargerOnesRefused() throws InputException {
    assertEquals(3000, valid(SingleTrackGenerator.generate(3000, 1)).trains().size());
    assertEquals(9000, valid(BranchGenerator.generate(900, true, 1)).trains().size());
    assertThrows(InputException.class, () -> SingleTrackGenerator.generate(3001, 1));
    InputException refusal =
        assertThrows(InputException.class, () -> BranchGenerator.generate(0, true, 1));
    assertTrue(refusal.getMessage().contains("hours must be from 1 to 900, not 0"));
  }
}
