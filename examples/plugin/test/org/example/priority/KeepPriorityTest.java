package org.example.priority;

import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.marey.testkit.RuleTrial;

class KeepPriorityTest {
  @Test
  void costsLittleButIsNotExact() {
    RuleTrial trial = RuleTrial.onRandomCorridors(new KeepPriority(), 500);
    System.out.println(trial);
    assertTrue(trial.worsened() > 0, trial.toString());
    assertTrue(trial.extraDelay() < 0.05, trial.toString());
  }
}
