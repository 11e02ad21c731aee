package org.marey.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.Test;
import org.marey.base.InputException;
import org.marey.solver.snapshot.Call;
import org.marey.solver.snapshot.Corridor;
import org.marey.solver.snapshot.Direction;
import org.marey.solver.snapshot.Schedule;

class JourneyTest {
  private final Corridor line = Cases.line(1, Cases.train("Ic1", 0, Call.NO_LATEST, 100));
  private final Corridor other =
      new Corridor("M", Direction.FORWARD, line.stations(), line.trains(), false);
  private final List<Schedule> both = List.of(Schedule.alone(line), Schedule.alone(other));

  @Test
  void namesAreFoundInAnyLetterCase() throws InputException {
    Journey found = Journey.find(both, "m", " IC1");
    assertEquals(other, found.schedule().corridor());
    assertEquals(1, found.call("b"));
  }

  @Test
  void badArgumentsAreNamed() throws InputException {
    assertRefused("no train \"X\"", () -> Journey.find(both, null, "X"));
    assertRefused("Ic1 of L or Ic1 of M", () -> Journey.find(both, null, "Ic1"));
    assertRefused("no line \"N\"", () -> Journey.find(both, "N", "Ic1"));
    Journey found = Journey.find(both, "L", "Ic1");
    assertRefused("Its stations are A, B, C", () -> found.call("D"));
    assertRefused("08:00 to 07:00 is empty", () -> Period.of(8 * 3600, 7 * 3600));
  }

  private static void assertRefused(String words, Callable<Object> attempt) {
    String message = assertThrows(InputException.class, attempt::call).getMessage();
    assertTrue(message.contains(words), message);
  }
}
