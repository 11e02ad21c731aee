package org.marey.engine.ojalgo;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.marey.testkit.EngineTrial;

/** The tests of org.marey.engine.ortools also hold this engine against the others. */
class OjAlgoEngineTest {
  @Test
  void agreesWithBruteForce() {
    assertEquals(
        List.of(),
        EngineTrial.disagreements(new OjAlgoEngine(), Integer.getInteger("marey.corridors", 300)));
  }
}
