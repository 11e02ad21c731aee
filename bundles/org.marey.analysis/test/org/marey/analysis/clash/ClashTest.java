package org.marey.analysis.clash;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.marey.analysis.Cases;
import org.marey.analysis.answer.Answer;
import org.marey.solver.snapshot.Call;
import org.marey.solver.snapshot.Corridor;
import org.marey.solver.snapshot.CorridorTrain;
import org.marey.testkit.BruteForce;
import org.marey.testkit.RandomCorridors;

class ClashTest {
  @Test
  void twoPinnedTrainsAreNamedWithTheSmallestChange() {
    Clash clash =
        Clash.in(
            Cases.line(
                1,
                Cases.train("free", 900, Call.NO_LATEST, 100),
                Cases.train("one", 1000, 1000, 100),
                Cases.train("two", 1020, 1020, 100),
                Cases.train("far", 5000, 5000, 100)),
            Cases.inquiry());
    Answer answer = clash.answer();
    assertEquals("one and two cannot both keep their limits on L towards C.", answer.headline());
    assertEquals(List.of("00:16:40", "00:17:00"), Cases.column(answer, "limits", "value"));
    assertEquals(List.of(40, 40, 80, 80), Cases.column(answer, "changes", "seconds"));
    assertEquals(List.of(true, true, true, true), Cases.column(answer, "changes", "enough"));
  }

  @Test
  void theSetIsInfeasibleAndEachSmallerOneIsNot() {
    List<Corridor> corridors = infeasible();
    assertTrue(corridors.size() > 40);
    Set<Limit.Kind> kinds = new HashSet<>();
    for (Corridor corridor : corridors) {
      Clash clash = Clash.in(corridor, Cases.inquiry());
      assertTrue(clash.proven());
      assertTrue(corridor.trains().containsAll(clash.corridor().trains()));
      assertFalse(runs(Limit.keepOnly(clash.corridor(), clash.limits())), corridor.toString());
      for (CorridorTrain train : clash.corridor().trains()) {
        assertTrue(runs(clash.corridor().withTrains(without(clash.corridor().trains(), train))));
      }
      for (Limit limit : clash.limits()) {
        kinds.add(limit.kind());
        assertTrue(runs(Limit.keepOnly(clash.corridor(), without(clash.limits(), limit))));
      }
      checkCures(clash);
      assertEquals(clash.cures().size(), Cases.column(clash.answer(), "changes", "limit").size());
    }
    assertEquals(Set.of(Limit.Kind.values()), kinds);
  }

  @Test
  void aStopGivesATrueClashThatIsNotProvenMinimal() {
    Clash clash = Clash.in(infeasible().get(0), Cases.stopped());
    assertFalse(clash.answer().proven());
    assertFalse(runs(Limit.keepOnly(clash.corridor(), clash.limits())));
  }

  private static void checkCures(Clash clash) {
    assertFalse(clash.cures().isEmpty());
    Cure least = clash.cures().get(0);
    boolean whole = runs(least.limit().loosen(clash.corridor(), least.seconds()));
    Corridor trains = whole ? clash.corridor() : Limit.keepOnly(clash.corridor(), clash.limits());
    for (Cure cure : clash.cures()) {
      assertTrue(runs(cure.limit().loosen(trains, cure.seconds())));
      for (int less = 0; less < cure.seconds(); less++) {
        assertFalse(runs(cure.limit().loosen(trains, less)));
      }
    }
  }

  /** Deadlines a little after each train could finish make clashes of every kind. */
  private static List<Corridor> infeasible() {
    List<Corridor> found = new ArrayList<>();
    for (int seed = 0; seed < 200; seed++) {
      Corridor corridor = RandomCorridors.of(seed, 3, 3);
      SplittableRandom random = new SplittableRandom(seed);
      for (int index = 0; index < corridor.trains().size(); index++) {
        CorridorTrain train = corridor.train(index);
        int limited = random.nextInt(train.firstStation(), train.lastStation() + 2);
        int latest = train.visits(limited) ? train.departureAlone(limited) + random.nextInt(12) : 0;
        corridor =
            Cases.withCalls(
                corridor,
                index,
                (station, call) ->
                    station == limited ? call.withWindow(call.earliestDeparture(), latest) : call);
      }
      if (!runs(corridor)) {
        found.add(corridor);
      }
    }
    return found;
  }

  private static boolean runs(Corridor corridor) {
    return BruteForce.solve(corridor).isPresent();
  }

  private static <T> List<T> without(List<T> all, T one) {
    return all.stream().filter(other -> other != one).toList();
  }
}
