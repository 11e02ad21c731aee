package org.marey.study.generate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.marey.base.InputException;
import org.marey.model.Plan;
import org.marey.planning.Snapshots;
import org.marey.solver.snapshot.Corridor;
import org.marey.solver.snapshot.CorridorTrain;

class PlanGeneratorTest {
  private static Corridor corridor(Recipe recipe, long seed) throws InputException {
    return Snapshots.of(PlanGenerator.generate(recipe, seed)).get(0);
  }

  private static double minutes(CorridorTrain train) {
    int arrival = train.finishAlone() - train.call(train.lastStation()).minDwell();
    return (arrival - train.requestedDeparture()) / 60.0;
  }

  @Test
  void theSeedDecidesThePlan() throws InputException {
    Recipe recipe = PlanKind.PAPER.recipe();
    assertEquals(corridor(recipe, 1), corridor(recipe, 1));
    assertNotEquals(corridor(recipe, 1), corridor(recipe, 2));
    assertEquals(corridor(recipe, 1).stations(), corridor(PlanKind.DAY.recipe(), 1).stations());
  }

  @Test
  void journeysTakeThePublishedTimes() throws InputException {
    Plan plan = PlanGenerator.generate(new Recipe(3, 12, 480, 3, 0, 0, false), 5);
    Corridor corridor = Snapshots.of(plan).get(0);
    assertEquals(40.0, plan.getLines().get(0).getStations().get(11).getKm());
    assertEquals(52, minutes(corridor.train(0)), 0.5);
    assertEquals(32, minutes(corridor.train(2)), 0.5);
    assertEquals(3, corridor.train(2).calls().stream().filter(call -> call.maxDwell() > 0).count());
    assertEquals(6 * 3600 + 960, corridor.train(2).requestedDeparture());
  }

  @Test
  void theGivenSharesAreSlowedAndShortened() throws InputException {
    Recipe recipe = new Recipe(30, 12, 0, 3, 50, 20, true);
    assertEquals(
        15,
        PlanGenerator.generate(recipe, 3).getLines().get(0).getTrains().stream()
            .filter(train -> train.getCalls().size() > 1)
            .count());
    List<CorridorTrain> trains = corridor(recipe, 3).trains();
    assertEquals(6, trains.stream().filter(train -> train.calls().size() == 9).count());
    assertEquals(10, trains.stream().filter(train -> train.weight() == 3).count());
  }

  @Test
  void theShortestLinesStillGiveEveryTrainASection() throws InputException {
    for (int stations = 2; stations <= 5; stations++) {
      Corridor corridor = corridor(new Recipe(6, stations, 60, 1, 100, 100, true), stations);
      assertEquals(6, corridor.trains().size());
      assertTrue(corridor.stations().stream().allMatch(station -> station.tracks() == 1));
    }
  }

  @Test
  void namesEveryFigurePastItsLimit() {
    InputException refusal =
        assertThrows(
            InputException.class, () -> corridor(new Recipe(0, 12, 240, 3, 101, 0, false), 1));
    assertEquals(
        List.of(
            "The number of trains must be from 1 to 100000, not 0.",
            "The percentage of slowed trains must be from 0 to 100, not 101."),
        refusal.problems());
    assertThrows(
        InputException.class, () -> corridor(new Recipe(99_000, 2, 3600, 3, 0, 0, false), 1));
  }
}
