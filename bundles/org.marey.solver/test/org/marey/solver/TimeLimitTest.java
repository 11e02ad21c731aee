package org.marey.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.marey.solver.engine.Engine;
import org.marey.solver.engine.EngineResult;
import org.marey.solver.plugins.Contribution;
import org.marey.solver.snapshot.Call;
import org.marey.solver.snapshot.Corridor;
import org.marey.solver.snapshot.CorridorStation;
import org.marey.solver.snapshot.CorridorTrain;
import org.marey.solver.snapshot.Direction;
import org.marey.solver.snapshot.Schedule;

/** Time passes here only when a test moves the clock. */
class TimeLimitTest {
  private static final Duration LIMIT = Duration.ofSeconds(60);

  /** It overflows within the limit, as the system's clock may. */
  private final AtomicLong clock = new AtomicLong(Long.MAX_VALUE - 1000);

  @ParameterizedTest
  @CsvSource({"-1, false, 1", "0, true, 0", "1, true, 0"})
  void theEngineIsToldToStopAtTheLimit(long nanosPastTheLimit, boolean stop, long nanosLeft) {
    List<Object> answers = new ArrayList<>();
    Engine engine =
        (task, monitor) -> {
          pass(LIMIT.plusNanos(nanosPastTheLimit));
          answers.add(monitor.shouldStop());
          answers.add(monitor.timeLeft().toNanos());
          return EngineResult.unknown(0, 0);
        };
    Result result = Solver.solve(List.of(line(1)), options(engine));
    assertEquals(List.of(stop, nanosLeft), answers);
    assertEquals(60, result.seconds(), 1e-6);
  }

  @Test
  void smallPartsComeFirstAndLeaveTheirTimeToTheLargeOnes() {
    List<String> turns = new ArrayList<>();
    Engine engine =
        (task, monitor) -> {
          turns.add(task.network().trains().size() + ": " + monitor.timeLeft().toSeconds());
          pass(Duration.ofSeconds(2));
          return EngineResult.found(Schedule.alone(task.network()), 0, 0);
        };
    Solver.solve(List.of(line(3), line(1), line(2)), options(engine));
    assertEquals(List.of("1: 20", "2: 29", "3: 56"), turns);
  }

  @Test
  void aPartThatRanOutOfTimeGetsWhatTheOthersLeave() {
    List<String> turns = new ArrayList<>();
    Engine engine =
        (task, monitor) -> {
          int trains = task.network().trains().size();
          turns.add(trains + ": " + monitor.timeLeft().toSeconds());
          pass(trains == 1 ? monitor.timeLeft() : Duration.ofSeconds(5));
          return EngineResult.unknown(0, 0);
        };
    Result result = Solver.solve(List.of(line(1), line(2)), options(engine));
    assertEquals(List.of("1: 30", "2: 30", "1: 25"), turns);
    assertEquals(60, result.seconds(), 1e-6);
  }

  @Test
  void anEngineThatIgnoresTheLimitIsLeftBehindAndItsTimetableKept() {
    Semaphore testOver = new Semaphore(0);
    Engine engine =
        (task, monitor) -> {
          monitor.found(Schedule.alone(task.network()));
          pass(LIMIT);
          testOver.acquireUninterruptibly();
          return EngineResult.unknown(0, 0);
        };
    long limit = clock.get() + LIMIT.toNanos();
    long second = Duration.ofSeconds(1).toNanos();
    SolveOptions options =
        options(engine).withClock(() -> clock.addAndGet(clock.get() - limit < 0 ? 0 : second));
    try {
      Result result = Solver.solve(List.of(line(1)), options);
      assertEquals(0, result.delay().orElseThrow());
      assertTrue(result.seconds() >= 62 && result.seconds() < 75, "ended at " + result.seconds());
    } finally {
      testOver.release();
    }
  }

  /** Each look at this clock takes five seconds while the solver checks a timetable. */
  @Test
  void theEngineStopsEarlyEnoughForItsLastTimetableToBeChecked() {
    AtomicLong step = new AtomicLong();
    AtomicReference<Thread> checker = new AtomicReference<>();
    List<Object> answers = new ArrayList<>();
    Engine engine =
        (task, monitor) -> {
          checker.set(Thread.currentThread());
          step.set(Duration.ofSeconds(5).toNanos());
          monitor.found(Schedule.alone(task.network()));
          step.set(0);
          pass(monitor.timeLeft());
          answers.add(monitor.shouldStop());
          return EngineResult.unknown(0, 0);
        };
    SolveOptions options =
        options(engine)
            .withClock(
                () -> clock.addAndGet(Thread.currentThread() == checker.get() ? step.get() : 0));
    Result result = Solver.solve(List.of(line(1)), options);
    assertEquals(List.of(true), answers);
    assertEquals(55, result.seconds(), 1e-6);
  }

  private void pass(Duration time) {
    clock.addAndGet(time.toNanos());
  }

  private SolveOptions options(Engine engine) {
    return new SolveOptions(Contribution.engine("scripted", engine))
        .withThreads(1)
        .withTimeLimit(LIMIT)
        .withClock(clock::get);
  }

  /** Its trains run an hour apart, so none is in another's way. */
  private static Corridor line(int trains) {
    return new Corridor(
        "Line " + trains,
        Direction.FORWARD,
        List.of(new CorridorStation("A", 1, 60), new CorridorStation("B", 1, 60)),
        IntStream.range(0, trains).mapToObj(TimeLimitTest::train).toList(),
        false);
  }

  private static CorridorTrain train(int hour) {
    return new CorridorTrain(
        "T" + hour,
        1,
        0,
        List.of(
            new Call(0, 0, 0, 0, 3600 * hour, Call.NO_LATEST),
            new Call(100, 100, 0, 0, 0, Call.NO_LATEST)));
  }
}
