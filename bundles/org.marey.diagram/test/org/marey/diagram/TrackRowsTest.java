package org.marey.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.marey.diagram.traffic.Traffic;
import org.marey.model.Line;
import org.marey.solver.snapshot.Schedule;

class TrackRowsTest {
  /** Trains 100 s apart that stand for so long at each of two stations with two tracks. */
  private static Line line(int trains, int dwell) {
    Line line = Lines.at(0.0, 5.0);
    Lines.trains(Lines.pattern(line, "slow", 300, dwell), 3600, trains, 100);
    return line;
  }

  private static List<Integer> tracksAtStart(Traffic traffic) {
    TrackRows rows = new TrackRows(traffic, List.of(0, 1));
    return traffic.paths().stream().map(path -> rows.track(path, 0)).toList();
  }

  @Test
  void trainsWithoutTracksTakeTheFirstThatIsFree() {
    assertEquals(List.of(1, 1, 1), tracksAtStart(Lines.requested(line(3, 40))));
    assertEquals(List.of(1, 2, 1), tracksAtStart(Lines.requested(line(3, 41))));
  }

  @Test
  void inAFullStationTheyTakeTheTrackThatIsFreeSoonest() {
    assertEquals(List.of(1, 2, 1, 2), tracksAtStart(Lines.requested(line(4, 900))));
  }

  @Test
  void theyKeepOffATrackThatALaterTrainHasBeenGiven() {
    Line line = line(2, 100);
    Schedule requested = Lines.requested(line).paths().get(0).schedule();
    Schedule given = requested.toBuilder().track(0, 0, 7).track(1, 0, 1).build();
    assertEquals(List.of(2, 1), tracksAtStart(Traffic.of(line, List.of(given))));
  }
}
