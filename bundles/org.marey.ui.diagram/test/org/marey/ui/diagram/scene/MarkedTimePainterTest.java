package org.marey.ui.diagram.scene;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.marey.diagram.draw.Box;

class MarkedTimePainterTest {
  private static final Box PLOT = new Box(0, 0, 800, 400);

  @Test
  void stacksLabelsTowardsTheMiddle() {
    assertEquals(at(44), MarkedTimePainter.clearOf(List.of(at(10), at(27)), at(10), PLOT));
    assertEquals(at(353), MarkedTimePainter.clearOf(List.of(at(370)), at(370), PLOT));
  }

  @Test
  void leavesALabelThatHasRoom() {
    assertEquals(at(100), MarkedTimePainter.clearOf(List.of(at(10)), at(100), PLOT));
  }

  private static Box at(double y) {
    return new Box(50, y, 120, 16);
  }
}
