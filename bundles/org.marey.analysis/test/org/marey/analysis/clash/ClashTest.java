package org.marey.analysis.clash;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.marey.analysis.Cases;
import org.marey.analysis.PlanLookup;
import org.marey.analysis.Subnetwork;
import org.marey.analysis.answer.Answer;
import org.marey.analysis.answer.TrainKey;
import org.marey.base.InputException;
import org.marey.model.Plan;
import org.marey.model.trains.PlannedTrain;
import org.marey.model.validation.PlanValidator;
import org.marey.planning.Snapshots;
import org.marey.planning.edits.TrainEdits;
import org.marey.solver.snapshot.Call;
import org.marey.solver.snapshot.Corridor;
import org.marey.solver.snapshot.CorridorTrain;
import org.marey.solver.snapshot.Link;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.Schedule;
import org.marey.testkit.BruteForce;
import org.marey.testkit.RandomCorridors;
import org.marey.testkit.RandomNetworks;

class ClashTest {
  @Test
  void twoPinnedTrainsAreNamedWithTheSmallestChange() {
    Clash clash =
        Clash.in(
            Network.of(
                Cases.line(
                    1,
                    Cases.train("free", 900, Call.NO_LATEST, 100),
                    Cases.train("one", 1000, 1000, 100),
                    Cases.train("two", 1020, 1020, 100),
                    Cases.train("far", 5000, 5000, 100))),
            Cases.inquiry());
    Answer answer = clash.answer();
    assertEquals("one and two cannot both keep their limits on L towards C.", answer.headline());
    assertEquals(List.of("00:16:40", "00:17:00"), Cases.column(answer, "limits", "value"));
    assertEquals(List.of(40, 40, 80, 80), Cases.column(answer, "changes", "seconds"));
    assertEquals(List.of(true, true, true, true), Cases.column(answer, "changes", "enough"));
  }

  @Test
  void theSetIsInfeasibleAndEachSmallerOneIsNot() {
    List<Network> networks = infeasible();
    assertTrue(networks.size() > 40);
    Set<Limit.Kind> kinds = new HashSet<>();
    int partsOfWorkings = 0;
    for (Network network : networks) {
      Clash clash = Clash.in(network, Cases.inquiry());
      assertTrue(clash.proven());
      assertTrue(network.trains().containsAll(clash.network().trains()));
      assertFalse(runs(Limit.keepOnly(clash.network(), clash.limits())), network.toString());
      assertFalse(runs(alone(clash, clash.trains(), clash.links(), clash.limits())));
      for (Integer train : clash.trains()) {
        assertRestRuns(clash, without(clash.trains(), train), clash.links(), clash.limits());
      }
      for (Integer link : clash.links()) {
        assertRestRuns(clash, clash.trains(), without(clash.links(), link), clash.limits());
      }
      for (Limit limit : clash.limits()) {
        kinds.add(limit.kind());
        assertRestRuns(clash, clash.trains(), clash.links(), without(clash.limits(), limit));
      }
      partsOfWorkings += clash.trains().size() < clash.network().trains().size() ? 1 : 0;
      checkLoosenings(clash);
      assertEquals(
          clash.loosenings().size(), Cases.column(clash.answer(), "changes", "limit").size());
    }
    assertEquals(Set.of(Limit.Kind.values()), kinds);
    assertTrue(partsOfWorkings > 3, "" + partsOfWorkings);
  }

  @Test
  void aStopGivesATrueClashThatIsNotProvenMinimal() {
    Clash clash =
        Clash.in(
            Network.of(
                Cases.line(1, Cases.train("one", 0, 0, 100), Cases.train("two", 20, 20, 100))),
            Cases.stopped());
    assertFalse(clash.answer().proven());
    assertFalse(runs(Limit.keepOnly(clash.network(), clash.limits())));
  }

  @Test
  void eachLooseningOfALinkOrAWindowGivesThePlanATimetable() throws InputException {
    Set<Limit.Kind> applied = new HashSet<>();
    Plan plan = Cases.example("willow-vale");
    Network network = Snapshots.network(plan);
    Link turn = network.links().get(0);
    PlannedTrain back = PlanLookup.train(plan, TrainKey.of(network.train(turn.toTrain())));
    int leaves = network.train(turn.toTrain()).requestedDeparture();
    TrainEdits.ownCall(back, 0).setLatestDeparture(leaves);
    plan.getLinks()
        .get(0)
        .setMin(leaves - Schedule.alone(network).arrivalOfCall(turn.train(), turn.call()) + 30);
    Clash clash = Clash.search(Snapshots.network(plan), Cases.inquiry()).orElseThrow();
    assertEquals(
        List.of(network.train(turn.train()).name(), back.name()),
        Cases.column(clash.answer(), "trains", "train"));
    assertEquals(List.of("turn"), Cases.column(clash.answer(), "links", "link"));
    for (Loosening loosening : clash.loosenings()) {
      Plan loosened = EcoreUtil.copy(plan);
      LooseningEdit.apply(loosened, clash, loosening);
      assertEquals(List.of(), PlanValidator.errors(loosened));
      if (loosening.afterwards().hasTimetable()) {
        assertTrue(Cases.inquiry().feasibility(Snapshots.network(loosened)).hasTimetable());
        applied.add(loosening.limit().kind());
      }
    }
    assertTrue(
        applied.containsAll(Set.of(Limit.Kind.LINK_MIN, Limit.Kind.LATEST_DEPARTURE)),
        "" + applied);
  }

  /**
   * As a plan of their own, or where a lost turn would bind them anew, with their vehicles' other
   * trains.
   */
  private static void assertRestRuns(
      Clash clash, List<Integer> trains, List<Integer> links, List<Limit> limits) {
    List<Link> all = clash.network().links();
    List<Limit> kept =
        limits.stream()
            .filter(
                limit ->
                    limit.isOfLink()
                        ? links.contains(limit.owner())
                            && trains.containsAll(
                                List.of(
                                    all.get(limit.owner()).train(),
                                    all.get(limit.owner()).toTrain()))
                        : limit.owner() < 0 || trains.contains(limit.owner()))
            .toList();
    assertTrue(
        runs(alone(clash, trains, links, kept)) || runs(Limit.keepOnly(clash.network(), kept)),
        clash::toString);
  }

  private static Network alone(
      Clash clash, List<Integer> trains, List<Integer> links, List<Limit> limits) {
    Network limited = Limit.keepOnly(clash.network(), limits);
    return Subnetwork.of(
        limited.withTrains(limited.trains(), links.stream().map(limited.links()::get).toList()),
        trains);
  }

  private static void checkLoosenings(Clash clash) {
    if (clash.loosenings().isEmpty()) {
      // A plan cannot hold a link's minimum below 0, which may be the only way out.
      assertTrue(
          clash.limits().stream().allMatch(limit -> limit.kind() == Limit.Kind.LINK_MIN),
          clash::toString);
      return;
    }
    Loosening least = clash.loosenings().get(0);
    boolean whole = runs(least.limit().loosen(clash.network(), least.seconds()));
    Network trains = whole ? clash.network() : Limit.keepOnly(clash.network(), clash.limits());
    for (Loosening loosening : clash.loosenings()) {
      assertTrue(runs(loosening.limit().loosen(trains, loosening.seconds())));
      // Only under a fixed dispatch can a smaller change help where a larger one does not.
      for (int less = trains.fixedDispatch() ? 0 : Math.max(0, loosening.seconds() - 1);
          less < loosening.seconds();
          less++) {
        assertFalse(runs(loosening.limit().loosen(trains, less)));
      }
    }
  }

  /** Deadlines a little after each train could finish make clashes of every kind. */
  private static List<Network> infeasible() {
    List<Network> found = new ArrayList<>();
    for (int seed = 0; seed < 120; seed++) {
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
      found.add(Network.of(corridor));
    }
    IntStream.range(0, 400).mapToObj(RandomNetworks::tiny).forEach(found::add);
    found.removeIf(ClashTest::runs);
    return found;
  }

  private static boolean runs(Network network) {
    return network.trains().isEmpty() || BruteForce.solve(network).isPresent();
  }

  private static <T> List<T> without(List<T> all, T one) {
    return all.stream().filter(other -> !other.equals(one)).toList();
  }
}
