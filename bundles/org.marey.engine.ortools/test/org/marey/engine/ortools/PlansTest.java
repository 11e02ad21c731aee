package org.marey.engine.ortools;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.marey.base.InputException;
import org.marey.engine.search.SearchEngine;
import org.marey.io.PlanFiles;
import org.marey.planning.Snapshots;
import org.marey.solver.Result;
import org.marey.solver.SolveListener;
import org.marey.solver.SolveOptions;
import org.marey.solver.Solver;
import org.marey.solver.Status;
import org.marey.solver.plugins.Contribution;
import org.marey.solver.snapshot.Corridor;
import org.marey.solver.snapshot.Network;
import org.marey.study.generate.PlanGenerator;
import org.marey.study.generate.Recipe;
import org.marey.testkit.RandomCorridors;
import org.marey.testkit.RandomNetworks;

/** The engines on plans beyond brute force. */
@EnabledOnOs(value = OS.LINUX, architectures = "amd64")
class PlansTest {
  private static final SolveOptions SEARCH =
      new SolveOptions(Contribution.engine("search", new SearchEngine()));

  /** A solve without time would not wait for this on a busy machine. */
  @BeforeAll
  static void loadTheLibraries() {
    NativeCode.require();
  }

  /** Half the plans follow the paper's recipe, and half are awkward. */
  @Test
  void searchAndCpSatProveTheSameOptima() throws InputException {
    for (int seed = 0; seed < Integer.getInteger("marey.plans", 6); seed++) {
      int trains = 5 + seed / 2 % 4;
      Corridor corridor =
          seed % 2 == 0 ? generated(trains, seed) : RandomCorridors.of(seed, trains, 4 + seed % 5);
      assertSameProof(corridor, Peer.CP_SAT, "seed " + seed);
    }
  }

  @Test
  void searchAndCpSatProveTheSameOptimaOnNetworks() {
    for (int seed = 0; seed < 5 * Integer.getInteger("marey.plans", 6); seed++) {
      Network network = RandomNetworks.of(seed, 6 + seed % 5, 3 + seed % 4);
      assertSameProof(network, Peer.CP_SAT, "seed " + seed);
    }
  }

  @Test
  void cpSatGivesTheReferenceValuesOfTheSharedNetworks() throws IOException, InputException {
    Path folder = Path.of(System.getProperty("marey.checkout"), "../shared/networks/rules");
    assumeTrue(Files.isDirectory(folder));
    List<String> rows = Files.readAllLines(folder.resolve("reference.csv"));
    for (String row : rows.subList(1, rows.size())) {
      String name = row.substring(0, row.indexOf(','));
      Network network = Snapshots.network(PlanFiles.read(folder.resolve(name)));
      Result result = Solver.solve(network, Peer.CP_SAT.options());
      String delay = result.delay().isPresent() ? "" + result.delay().getAsLong() : "";
      assertEquals(row, name + "," + result.status().id() + "," + delay);
    }
  }

  @Test
  void ojAlgoProvesFourTrains() throws InputException {
    for (int seed = 0; seed < 3; seed++) {
      assertSameProof(generated(4, seed), Peer.OJALGO, "seed " + seed);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"HIGHS", "SCIP", "CP_SAT"})
  void theSmallestBenchmarkPlanIsProven(Peer peer) throws InputException {
    Path plan = Path.of(System.getProperty("marey.checkout"), "../shared/benchmark/paper-05");
    assumeTrue(Files.isDirectory(plan));
    Result result = peer.solve(Snapshots.of(PlanFiles.read(plan)).get(0));
    assertEquals(Status.OPTIMAL, result.status());
    assertEquals(1716, result.delay().orElseThrow());
  }

  @ParameterizedTest
  @EnumSource
  void withoutTimeThereIsStillATimetable(Peer peer) throws InputException {
    Result result =
        Solver.solve(List.of(generated(12, 1)), peer.options().withTimeLimit(Duration.ZERO));
    assertEquals(Status.FEASIBLE, result.status());
  }

  @ParameterizedTest
  @EnumSource
  void aCancelledSolveKeepsItsTimetableAndATrueBound(Peer peer) throws InputException {
    assertSoundWhenEnded(peer, true);
  }

  @ParameterizedTest
  @EnumSource
  void aSolveAtItsTimeLimitKeepsItsTimetableAndATrueBound(Peer peer) throws InputException {
    assertSoundWhenEnded(peer, false);
  }

  /** The end comes with the first bound, so the library is at work. */
  private static void assertSoundWhenEnded(Peer peer, boolean byCancelling) throws InputException {
    Corridor corridor = generated(7, 2);
    AtomicBoolean bounded = new AtomicBoolean();
    long limit = peer.options().timeLimit().toNanos();
    SolveOptions options =
        peer.options().withClock(() -> !byCancelling && bounded.get() ? limit : 0);
    SolveListener listener =
        new SolveListener() {
          @Override
          public void progressed(Result soFar) {
            bounded.compareAndSet(false, soFar.bound() > 0);
          }

          @Override
          public boolean isCancelled() {
            return byCancelling && bounded.get();
          }
        };
    Result result = Solver.solve(List.of(corridor), options, listener);
    long optimum = Solver.solve(List.of(corridor), SEARCH).delay().orElseThrow();
    assertTrue(0 < result.bound() && result.bound() <= optimum, result.bound() + " for " + optimum);
    assertTrue(result.delay().orElseThrow() >= optimum);
  }

  @Test
  void anotherPlatformIsToldWhatStillWorks() {
    String obstacle = NativeCode.load("Mac OS X", "aarch64").orElseThrow();
    assertTrue(obstacle.contains("Mac OS X on aarch64") && obstacle.contains("ojalgo"), obstacle);
    assertFalse(NativeCode.whyUnavailable().isPresent());
  }

  private static void assertSameProof(Corridor corridor, Peer peer, String label) {
    assertSameProof(Network.of(corridor), peer, label);
  }

  private static void assertSameProof(Network network, Peer peer, String label) {
    Result expected = Solver.solve(network, SEARCH);
    Result result = Solver.solve(network, peer.options());
    assertTrue(
        expected.status() == Status.OPTIMAL || expected.status() == Status.INFEASIBLE, label);
    assertEquals(expected.status(), result.status(), label);
    assertEquals(expected.delay(), result.delay(), label);
  }

  private static Corridor generated(int trains, int seed) throws InputException {
    boolean mixed = seed % 3 == 1;
    return Snapshots.of(
            PlanGenerator.generate(new Recipe(trains, 12, 240, 3, 50, mixed ? 50 : 0, mixed), seed))
        .get(0);
  }
}
