package org.marey.analysis.order;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.marey.analysis.Cases;
import org.marey.analysis.order.TimetableGraph.Gap;
import org.marey.solver.check.Violation.Kind;
import org.marey.solver.snapshot.Schedule;
import org.marey.testkit.BruteForce;
import org.marey.testkit.RandomNetworks;

class TimetableGraphTest {
  @Test
  void aValidTimetableOfANetworkKeepsEveryGap() {
    Set<Kind> causes = EnumSet.noneOf(Kind.class);
    for (int seed = 0; seed < 300; seed++) {
      for (Schedule timetable : BruteForce.solve(RandomNetworks.tiny(seed)).stream().toList()) {
        TimetableGraph graph = new TimetableGraph(timetable);
        for (int event = 0; event < graph.count(); event++) {
          for (Gap gap : graph.gaps(event)) {
            assertTrue(graph.time(gap.earlier()) + gap.seconds() <= graph.time(event), "" + seed);
            causes.add(gap.rule());
          }
        }
      }
    }
    assertEquals(
        EnumSet.of(
            Kind.ARRIVAL_HEADWAY,
            Kind.DEPARTURE_HEADWAY,
            Kind.CAPACITY,
            Kind.SINGLE_TRACK,
            Kind.BLOCK,
            Kind.FLAT_CROSSING,
            Kind.TURN,
            Kind.CONNECTION,
            Kind.INTERVAL),
        causes);
  }

  @Test
  void aGapThatTheTimesFallShortOfIsListedToo() {
    TimetableGraph graph =
        new TimetableGraph(
            Schedule.alone(
                Cases.line(
                    2, Cases.train("one", 1000, 1000, 100), Cases.train("two", 1010, 1010, 100))));
    assertEquals(
        List.of(new Gap(graph.departure(0, 0), 60, Kind.DEPARTURE_HEADWAY, false)),
        graph.gaps(graph.departure(1, 0)));
  }
}
