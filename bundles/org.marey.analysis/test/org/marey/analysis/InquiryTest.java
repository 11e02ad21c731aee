package org.marey.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.marey.analysis.disruption.RandomDelays;
import org.marey.base.InputException;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.Schedule;
import org.marey.testkit.RandomCorridors;

class InquiryTest {
  private final AtomicLong clock = new AtomicLong();
  private final Inquiry inquiry =
      Cases.onClock(clock::get, Duration.ofSeconds(60), InquiryListener.NONE);

  @Test
  void aShareIsOfTheTimeThatIsLeft() {
    advanceTo(20);
    Inquiry share = inquiry.share(4);
    advanceTo(29);
    assertFalse(share.isOver() || inquiry.wasCutShort());
    advanceTo(30);
    assertTrue(share.isOver() && inquiry.wasCutShort());
    assertEquals(Duration.ofSeconds(30), inquiry.timeLeft());
  }

  @Test
  void aShorterLimitCountsFromTheStartAndALongerOneChangesNothing() {
    advanceTo(3);
    assertEquals(Duration.ofSeconds(5), inquiry.within(Duration.ofSeconds(8)).timeLeft());
    assertEquals(Duration.ofSeconds(57), inquiry.within(Duration.ofSeconds(90)).timeLeft());
  }

  @Test
  void randomDelaysEndAtTheLimitWithTheRunsSoFar() throws InputException {
    Schedule timetable = Cases.best(Cases.line(1, Cases.train("one", 0, 0, 100)));
    // Each run looks at the clock twice.
    Inquiry hurried =
        Cases.onClock(
            () -> clock.addAndGet(1_000_000_000), Duration.ofSeconds(10), InquiryListener.NONE);
    assertEquals(
        5, RandomDelays.DEFAULT.through(List.of(timetable), hurried).facts().values().get("runs"));
    assertTrue(hurried.wasCutShort());
  }

  @Test
  void aProofIsStoppedAtItsShareThoughTheEngineWasToldOfMore() {
    Inquiry ticking =
        Cases.onClock(
            () -> clock.addAndGet(1_000_000), Duration.ofSeconds(2), InquiryListener.NONE);
    Solution hard = ticking.prove(Network.of(RandomCorridors.of(1, 200, 8)), List.of(), 20);
    assertFalse(hard.isSettled());
    assertTrue(ticking.seconds() > 0.1 && ticking.seconds() < 0.9, "ended at " + ticking.seconds());
  }

  private void advanceTo(int seconds) {
    clock.set(Duration.ofSeconds(seconds).toNanos());
  }
}
