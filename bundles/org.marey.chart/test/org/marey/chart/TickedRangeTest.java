package org.marey.chart;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class TickedRangeTest {
  private static String labels(TickedRange scale) {
    return scale.ticks().stream().map(TickedRange.Tick::label).collect(Collectors.joining(" "));
  }

  @Test
  void ticksAreRound() {
    assertEquals("0 500 1,000 1,500 2,000", labels(TickedRange.linear(0, 1716, 6)));
    assertEquals("0 0.1 0.2 0.3", labels(TickedRange.linear(0, 0.3, 5)));
    assertEquals("-20 0 20 40", labels(TickedRange.linear(-3, 31, 4)));
    assertEquals("5 6 7", labels(TickedRange.whole(5, 7, 10)));
    assertEquals("0 1", labels(TickedRange.whole(0, 0, 10)));
  }

  @Test
  void aLogScaleSkipsDecadesWhereRoomIsShort() {
    assertEquals("0.01 0.1 1 10", labels(TickedRange.log(0.03, 2.6, 6)));
    assertEquals("1 1,000 1,000,000", labels(TickedRange.log(1, 400_000, 3)));
    assertEquals(0.5, TickedRange.log(1, 100, 5).fraction(10), 1e-12);
    assertEquals(0, TickedRange.log(1, 100, 5).fraction(-4));
  }

  @Test
  void anyRangeFitsItsTicks() {
    Random random = new Random(1);
    for (int round = 0; round < 2000; round++) {
      double low = random.nextGaussian() * Math.pow(10, random.nextInt(12) - 4);
      double high = low + random.nextDouble() * Math.pow(10, random.nextInt(12) - 4);
      int most = 3 + random.nextInt(9);
      TickedRange scale = TickedRange.linear(low, high, most);
      double slack = (scale.high() - scale.low()) * 1e-3;
      assertTrue(scale.low() <= low + slack && scale.high() >= high - slack, low + " " + high);
      assertTrue(scale.ticks().size() >= 2 && scale.ticks().size() <= most);
    }
  }

  @Test
  void refusesWhatIsNoRange() {
    assertThrows(IllegalArgumentException.class, () -> TickedRange.linear(0, Double.NaN, 5));
    assertThrows(IllegalArgumentException.class, () -> TickedRange.log(0, 1, 5));
  }
}
