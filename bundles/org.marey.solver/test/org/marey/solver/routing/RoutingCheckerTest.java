package org.marey.solver.routing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.marey.solver.routing.Operation.Hold;
import org.marey.solver.routing.RoutingSolution.Start;

class RoutingCheckerTest {
  private static final int FREE = Operation.NO_LATEST;

  /** Train 0 runs over a and b, and ends on c. Train 1 runs over b, and then over a or c. */
  static final RoutingProblem PROBLEM =
      new RoutingProblem(
          List.of("a", "b", "c"),
          List.of(
              List.of(
                  new Operation(0, 50, 5, List.of(new Hold(0, 9)), List.of(1)),
                  new Operation(0, FREE, 5, List.of(new Hold(0, 0), new Hold(1, 0)), List.of(2)),
                  new Operation(0, FREE, 0, List.of(new Hold(2, 0)), List.of())),
              List.of(
                  new Operation(1, FREE, 1, List.of(new Hold(1, 0)), List.of(1, 2)),
                  new Operation(0, FREE, 0, List.of(new Hold(0, 0)), List.of(3)),
                  new Operation(0, FREE, 0, List.of(new Hold(2, 0)), List.of(3)),
                  new Operation(0, FREE, 0, List.of(), List.of()))),
          List.of(new DelayCost(1, 1, 14, 1_000_000_000, 7)));

  /** Each event is time/train/operation. */
  static RoutingSolution solution(long cost, String events) {
    return new RoutingSolution(
        cost,
        Arrays.stream(events.split(" "))
            .map(event -> Arrays.stream(event.split("/")).mapToLong(Long::parseLong).toArray())
            .map(parts -> new Start(parts[0], (int) parts[1], (int) parts[2]))
            .toList());
  }

  @ParameterizedTest
  @CsvSource({
    "7, 0/0/0 5/0/1 10/0/2 10/1/0 14/1/1 14/1/3",
    "1000000007, 0/0/0 5/0/1 10/0/2 10/1/0 15/1/1 15/1/3",
    "0, 0/0/0 1/1/0 5/1/2 5/0/1 10/1/3 10/0/2"
  })
  void valid(long cost, String events) {
    assertEquals(List.of(), new RoutingChecker(PROBLEM).check(solution(cost, events), 9));
  }

  @ParameterizedTest
  @CsvSource({
    "RESOURCE, 7, 0/0/0 5/0/1 10/1/0 10/0/2 14/1/1 14/1/3, train 0 still holds resource \"b\"",
    "RESOURCE, 0, 0/0/0 5/0/1 10/0/2 10/1/0 13/1/1 14/1/3, releases resource \"a\" only at 14 s",
    "RESOURCE, 0, 0/0/0 5/0/1 10/0/2 10/1/0 99/1/2 99/1/3, still holds resource \"c\"",
    "WINDOW, 0, 0/1/0 2/1/2 2/1/3 2/0/0 7/0/1 12/0/2, before its earliest start at 1 s",
    "WINDOW, 0, 1/1/0 2/1/2 2/1/3 51/0/0 56/0/1 61/0/2, after its latest start at 50 s",
    "DURATION, 0, 1/1/0 2/1/2 2/1/3 2/0/0 6/0/1 12/0/2, lasts until 7 s",
    "ORDER, 0, 1/1/0 2/1/2 2/1/3 1/0/0 7/0/1 12/0/2, after an event at 2 s",
    "ROUTE, 0, 1/1/0 2/1/3 2/0/0 7/0/1 12/0/2, no successor of its operation 0",
    "ROUTE, 0, 2/1/2 2/1/3 2/0/0 7/0/1 12/0/2, must begin with operation 0",
    "ROUTE, 0, 1/1/0 2/1/2 2/1/3 2/0/0 7/0/1, Train 0 ends with operation 1",
    "ROUTE, 0, 2/0/0 7/0/1 12/0/2, Train 1 does not run",
    "UNKNOWN, 0, 1/1/0 2/1/2 2/1/3 2/0/0 7/0/1 12/0/2 12/2/0, no such operation",
    "COST, 0, 0/0/0 5/0/1 10/0/2 10/1/0 14/1/1 14/1/3, but it costs 7",
    "COST, 0, 0/0/0 5/0/1 10/0/2 10/1/0 100000000014/1/1 100000000014/1/3, 100000000000000000007"
  })
  void oneViolation(RoutingViolation.Kind kind, long cost, String events, String words) {
    List<RoutingViolation> found = new RoutingChecker(PROBLEM).check(solution(cost, events), 9);
    assertEquals(List.of(kind), found.stream().map(RoutingViolation::kind).toList());
    assertTrue(found.get(0).message().contains(words), found.get(0).message());
  }

  @Test
  void givesNoMoreThanAskedFor() {
    assertEquals(2, new RoutingChecker(PROBLEM).check(solution(5, "0/7/0"), 2).size());
  }
}
