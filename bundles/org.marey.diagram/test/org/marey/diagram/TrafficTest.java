package org.marey.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.marey.diagram.draw.Colour;
import org.marey.diagram.traffic.AxisStation;
import org.marey.diagram.traffic.Mark;
import org.marey.diagram.traffic.PatternColours;
import org.marey.diagram.traffic.Traffic;
import org.marey.diagram.traffic.TrainPath;
import org.marey.model.Line;
import org.marey.model.StoppingPattern;
import org.marey.solver.snapshot.Schedule;

class TrafficTest {
  @Test
  void placesStationsByKmWhicheverWayTheyCount() {
    assertEquals(List.of(0.0, 0.25, 1.0), places(10.0, 15.0, 30.0));
    assertEquals(List.of(0.0, 0.75, 1.0), places(30.0, 15.0, 10.0));
  }

  @Test
  void placesAStationWithoutKmBetweenItsNeighbours() {
    assertEquals(List.of(0.0, 0.125, 0.25, 1.0), places(0.0, null, 5.0, 20.0));
  }

  @Test
  void placesStationsEvenlyWhereKmSayNothing() {
    List<Double> evenly = List.of(0.0, 0.5, 1.0);
    assertEquals(evenly, places(null, null, null));
    assertEquals(evenly, places(4.0, 4.0, 4.0));
    assertEquals(evenly, places(0.0, 9.0, 5.0));
  }

  @Test
  void marksAConflictWherePathsCrossAgainstTheLine() {
    Line line = Lines.at(0.0, 10.0);
    Lines.trains(Lines.pattern(line, "Slow", -1000, 0), 0, 1, 1);
    Lines.trains(Lines.pattern(line, "Fast", -200, 0), 200, 1, 1);

    List<Mark> marks = Lines.requested(line).marks();

    assertEquals(1, marks.size());
    assertEquals(Mark.Kind.OPEN_LINE_CONFLICT, marks.get(0).kind());
    assertEquals(250, marks.get(0).time(), 1e-9);
    assertEquals(0.75, marks.get(0).place(), 1e-9);
  }

  @Test
  void marksAnOvertakeAtItsStation() {
    Line line = Lines.at(0.0, 10.0, 40.0);
    Lines.trains(Lines.pattern(line, "Slow", 600, 400), 1000, 1, 1);
    Lines.trains(Lines.pattern(line, "Fast", 500, 0), 1300, 1, 1);

    assertEquals(
        List.of("Fast-01 overtakes Slow-01 at S1 at 00:30"),
        Lines.requested(line).marks().stream().map(Mark::words).toList());
  }

  @Test
  void givesBothDirectionsOneColourUnlessTheyHaveTheirOwn() {
    Line line = Lines.at(0.0, 10.0);
    StoppingPattern down = Lines.pattern(line, "Local down", 600, 30);
    StoppingPattern up = Lines.pattern(line, "Local up", -600, 30);
    StoppingPattern fast = Lines.pattern(line, "Fast", 300, 0);
    StoppingPattern own = Lines.pattern(line, "Special", 600, 30);
    own.setColour("#0072B2");

    PatternColours colours = new PatternColours(line);

    assertEquals("Local", colours.of(up).label());
    assertEquals(colours.of(down), colours.of(up));
    assertNotEquals(colours.of(down).colour(), colours.of(fast).colour());
    assertEquals(Colour.of(0x0072B2), colours.of(own).colour());
    assertNotEquals(colours.of(own).colour(), colours.of(down).colour());
  }

  @Test
  void findsTheSameMarksAfterAMoveAsAFreshCheck() {
    Line line = Lines.at(0.0, 10.0, 20.0, 30.0);
    Lines.trains(Lines.pattern(line, "Slow", 400, 200), 5000, 30, 310);
    Lines.trains(Lines.pattern(line, "Fast", 250, 0), 5000, 20, 470);
    Traffic before = Lines.requested(line);
    Random random = new Random(2);
    for (int round = 0; round < 300; round++) {
      TrainPath path = before.paths().get(random.nextInt(50));
      int shift = random.nextInt(2000) - 1000;
      Schedule.Builder times = path.schedule().toBuilder();
      for (int call = 0; call < path.calls(); call++) {
        times.times(path.index(), call, path.arrival(call) + shift, path.departure(call) + shift);
      }
      Schedule moved = times.build();

      assertEquals(
          words(Traffic.of(line, List.of(moved))), words(before.with(moved, Set.of(path.id()))));
    }
  }

  private static List<String> words(Traffic traffic) {
    return traffic.marks().stream().map(Mark::words).sorted().toList();
  }

  private static List<Double> places(Double... kms) {
    return Lines.requested(Lines.at(kms)).axisStations().stream().map(AxisStation::place).toList();
  }
}
