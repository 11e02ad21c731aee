package org.marey.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.marey.diagram.draw.Colour;
import org.marey.diagram.traffic.Mark;
import org.marey.diagram.traffic.PatternColours;
import org.marey.diagram.traffic.Post;
import org.marey.model.Line;
import org.marey.model.StoppingPattern;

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
    own.setColour("#102030");

    PatternColours colours = new PatternColours(line);

    assertEquals("Local", colours.of(up).label());
    assertEquals(colours.of(down), colours.of(up));
    assertNotEquals(colours.of(down).colour(), colours.of(fast).colour());
    assertEquals(Colour.of(0x102030), colours.of(own).colour());
  }

  private static List<Double> places(Double... kms) {
    return Lines.requested(Lines.at(kms)).posts().stream().map(Post::place).toList();
  }
}
