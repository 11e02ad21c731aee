package org.marey.solver.routing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.marey.solver.SolveOptions;
import org.marey.solver.Status;
import org.marey.solver.engine.Engine;
import org.marey.solver.engine.EngineMonitor;
import org.marey.solver.engine.EngineResult;
import org.marey.solver.engine.Task;
import org.marey.solver.plugins.Contribution;
import org.marey.solver.plugins.PluginException;

class RoutingSolverTest {
  private static final String EVENTS = "0/0/0 5/0/1 10/0/2 10/1/0 14/1/1 14/1/3";
  private static final RoutingSolution SEVEN = RoutingCheckerTest.solution(7, EVENTS);

  /** Tells the monitor what the test wants. */
  private record Scripted(Consumer<RoutingMonitor> script) implements RoutingEngine {
    @Override
    public void solve(RoutingProblem problem, long seed, RoutingMonitor monitor) {
      script.accept(monitor);
    }

    @Override
    public EngineResult solve(Task task, EngineMonitor monitor) {
      throw new UnsupportedOperationException();
    }
  }

  @Test
  void theStatusFollowsWhatIsFoundAndProven() {
    assertEquals(Status.UNKNOWN, solve(monitor -> monitor.advanced(3, 1)).status());
    assertEquals(Status.INFEASIBLE, solve(monitor -> monitor.infeasible(1)).status());
    assertEquals(Status.FEASIBLE, solve(findsSevenAnd(it -> it.advanced(6, 1))).status());
    assertEquals(Status.OPTIMAL, solve(findsSevenAnd(it -> it.advanced(7, 1))).status());
  }

  @Test
  void aWrongAnswerNamesTheEngine() {
    fails("invalid solution", monitor -> monitor.found(RoutingCheckerTest.solution(6, EVENTS)));
    fails("a bound of 8", findsSevenAnd(monitor -> monitor.advanced(8, 1)));
    fails("there is no solution", findsSevenAnd(monitor -> monitor.infeasible(1)));
    Consumer<RoutingMonitor> boasts = monitor -> monitor.advanced(8, 1);
    fails("a bound of 8", boasts.andThen(monitor -> monitor.found(SEVEN)));
    fails("null as a solution", monitor -> monitor.found(null));
    fails("NumberFormatException", monitor -> Integer.parseInt("steam"));
  }

  @Test
  void cancellingGivesTheBestSoFar() {
    AtomicBoolean seen = new AtomicBoolean();
    AtomicBoolean toldToStop = new AtomicBoolean();
    RoutingListener listener =
        new RoutingListener() {
          @Override
          public void progressed(RoutingResult soFar) {
            seen.set(soFar.solution().isPresent());
          }

          @Override
          public boolean isCancelled() {
            return seen.get();
          }
        };
    Engine engine = new Scripted(findsSevenAnd(monitor -> toldToStop.set(monitor.shouldStop())));
    RoutingResult result =
        RoutingSolver.solve(RoutingCheckerTest.PROBLEM, options(engine), listener);
    assertTrue(toldToStop.get());
    assertEquals(7, result.cost().orElseThrow());
  }

  @Test
  void theEngineIsToldToStopAtTheLimit() {
    AtomicLong clock = new AtomicLong();
    List<String> answers = new ArrayList<>();
    Engine engine =
        new Scripted(
            monitor -> {
              for (int second = 9; second <= 11; second++) {
                clock.set(Duration.ofSeconds(second).toNanos());
                answers.add(monitor.shouldStop() + " " + monitor.timeLeft().toSeconds());
              }
            });
    SolveOptions options =
        options(engine).withTimeLimit(Duration.ofSeconds(10)).withClock(clock::get);
    assertEquals(11, RoutingSolver.solve(RoutingCheckerTest.PROBLEM, options).seconds());
    assertEquals(List.of("false 1", "true 0", "true 0"), answers);
  }

  private static Consumer<RoutingMonitor> findsSevenAnd(Consumer<RoutingMonitor> next) {
    Consumer<RoutingMonitor> finds = monitor -> monitor.found(SEVEN);
    return finds.andThen(next);
  }

  private static void fails(String words, Consumer<RoutingMonitor> script) {
    String message = assertThrows(PluginException.class, () -> solve(script)).getMessage();
    assertTrue(message.startsWith("The engine scripted") && message.contains(words), message);
  }

  private static RoutingResult solve(Consumer<RoutingMonitor> script) {
    return RoutingSolver.solve(RoutingCheckerTest.PROBLEM, options(new Scripted(script)));
  }

  private static SolveOptions options(Engine engine) {
    return new SolveOptions(Contribution.engine("scripted", engine));
  }
}
