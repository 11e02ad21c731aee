package org.marey.solver.check;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.marey.solver.snapshot.Call;
import org.marey.solver.snapshot.Corridor;
import org.marey.solver.snapshot.CorridorStation;
import org.marey.solver.snapshot.CorridorTrain;
import org.marey.solver.snapshot.Direction;
import org.marey.solver.snapshot.Schedule;

class CheckerTest {
  private static final List<Call> CALLS =
      List.of(new Call(0, 0, 10, 500, 100, 900), new Call(100, 400, 10, 500, 0, Call.NO_LATEST));
  private static final Corridor LINE =
      new Corridor(
          "L",
          Direction.FORWARD,
          List.of(new CorridorStation("Ash", 2, 60), new CorridorStation("Birch", 1, 30)),
          List.of(new CorridorTrain("A", 1, 0, CALLS), new CorridorTrain("B", 2, 0, CALLS)),
          false);

  /** Every gap between the two trains is just long enough. */
  private static Schedule.Builder tight(Corridor corridor) {
    return Schedule.builder(corridor)
        .times(0, 0, 90, 100)
        .times(0, 1, 200, 230)
        .times(1, 0, 150, 160)
        .times(1, 1, 260, 270);
  }

  private static List<String> faults(Schedule.Builder times) {
    return Checker.check(times.build()).stream()
        .map(
            fault ->
                fault.kind()
                    + " "
                    + fault.trains()
                    + " at "
                    + fault.station()
                    + " by "
                    + fault.secondsShort())
        .toList();
  }

  @Test
  void acceptsGapsOfExactlyAHeadway() {
    assertEquals(List.of(), faults(tight(LINE)));
    assertEquals(20 + 2 * 60, tight(LINE).build().delay());
  }

  @Test
  void findsEachLimitOfOneTrain() {
    assertEquals(List.of("RUNNING_TIME [0] at 1 by 1"), faults(tight(LINE).times(0, 1, 199, 230)));
    assertEquals(List.of("RUNNING_TIME [1] at 1 by 2"), faults(tight(LINE).times(1, 1, 562, 572)));
    assertEquals(List.of("DWELL [1] at 1 by 3"), faults(tight(LINE).times(1, 1, 260, 267)));
    assertEquals(List.of("DWELL [1] at 1 by 4"), faults(tight(LINE).times(1, 1, 260, 764)));
    assertEquals(List.of("WINDOW [0] at 0 by 5"), faults(tight(LINE).times(0, 0, 80, 95)));
    assertEquals(
        List.of("WINDOW [1] at 0 by 6"),
        faults(tight(LINE).times(1, 0, 800, 906).times(1, 1, 1100, 1110)));
  }

  @Test
  void findsBothHeadways() {
    assertEquals(
        List.of("ARRIVAL_HEADWAY [0, 1] at 0 by 1"), faults(tight(LINE).times(1, 0, 149, 160)));
    assertEquals(
        List.of("DEPARTURE_HEADWAY [0, 1] at 0 by 1"),
        faults(tight(LINE).times(0, 0, 90, 101).times(0, 1, 201, 230)));
  }

  @Test
  void holdsATrackUntilAHeadwayAfterTheDeparture() {
    assertEquals(List.of("CAPACITY [0, 1] at 1 by 1"), faults(tight(LINE).times(0, 1, 200, 231)));
    assertEquals(
        List.of("TRACK [0, 1] at 0 by 10"), faults(tight(LINE).track(0, 0, 1).track(1, 0, 1)));
    assertEquals(List.of(), faults(tight(LINE).track(0, 0, 1).track(1, 0, 2)));
    assertEquals(List.of("TRACK [0] at 1 by 0"), faults(tight(LINE).track(0, 1, 2)));
  }

  @Test
  void findsAnOvertakeOnTheOpenLine() {
    Schedule.Builder times = tight(LINE).times(0, 1, 400, 410);
    assertEquals(List.of("OPEN_LINE [0, 1] at 1 by 140"), faults(times));
    assertEquals(
        "B overtakes A on the open line between Ash and Birch, arriving 140 s ahead",
        Checker.check(times.build()).get(0).message());
  }

  @Test
  void mindsTheDispatchOrderOnlyWhereItIsFixed() {
    assertEquals(List.of(), faults(tight(LINE).times(0, 0, 300, 310).times(0, 1, 410, 420)));
    assertEquals(
        List.of("DISPATCH [0, 1] at 0 by 150"),
        faults(tight(LINE.withFixedDispatch(true)).times(0, 0, 300, 310).times(0, 1, 410, 420)));
  }
}
