package org.marey.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.marey.diagram.draw.Box;
import org.marey.diagram.traffic.Traffic;
import org.marey.diagram.traffic.TrainPath;
import org.marey.model.Line;

class ChartSheetTest {
  private static final int HOUR = 3600;
  private static final Box AREA = new Box(0, 0, 1000, 500);

  @Test
  void goesOnCountingPastMidnight() {
    Recording page = paint(new TimeDistanceChart(hourly(1)), 23 * HOUR, 26 * HOUR);

    assertTrue(page.words().containsAll(List.of("23:30", "24:00", "25:00")));
  }

  @Test
  void paintsNoMoreForTrainsThatAreOutOfView() {
    for (Chart few : List.of(new TimeDistanceChart(hourly(5)), new OccupancyChart(hourly(5)))) {
      Recording page = paint(few.of(hourly(500)), 0, 2 * HOUR);

      assertEquals(paint(few, 0, 2 * HOUR).shapes.size(), page.shapes.size());
      assertTrue(page.words().contains("L-02"));
      assertFalse(page.words().contains("L-04"));
    }
  }

  @Test
  void keepsCoordinatesNearThePageAtAnyZoom() {
    Random random = new Random(1);
    for (int round = 0; round < 40; round++) {
      int from = random.nextInt(5 * HOUR);
      int span = 1 << random.nextInt(22);
      for (Chart chart : List.of(new TimeDistanceChart(hourly(5)), new OccupancyChart(hourly(5)))) {
        for (double[] shape : paint(chart, from, from + span).shapes) {
          assertTrue(Arrays.stream(shape).allMatch(value -> value > -50 && value < 1050));
        }
      }
    }
  }

  @Test
  void namesStandAtTheirOwnLinesAndTheEndsAndLoopsWin() {
    Line line = Lines.at(0.0, 0.1, 0.2, 50.0, 50.1, 99.9, 100.0);
    line.getStations().get(3).setTracks(1);
    line.getStations().forEach(station -> station.setName(station.getName() + " Station"));
    Chart chart = new TimeDistanceChart(Lines.requested(line));
    View view = View.of(ChartSheet.plot(AREA, 100), 0, HOUR, 0, 1);
    assertEquals(
        Map.of("S0", view.y(0), "S4", view.y(0.501), "S6", view.y(1)),
        paint(chart, 0, HOUR).texts.stream()
            .filter(text -> text.text().startsWith("S"))
            .collect(Collectors.toMap(Recording.Text::text, Recording.Text::y)));
  }

  @Test
  void givesMinutesWhereThereIsRoom() {
    // It leaves at 00:10, stands from 00:20 to 00:21, and arrives at 00:31.
    List<String> minutes = List.of("10", "20", "21", "31");
    List<String> words = paint(new TimeDistanceChart(hourly(1)), 0, HOUR).words();
    assertTrue(words.containsAll(minutes), words.toString());
    assertFalse(paint(new TimeDistanceChart(hourly(1)), 0, 24 * HOUR).words().contains("21"));
    assertFalse(paint(new TimeDistanceChart(hourly(1), false), 0, HOUR).words().contains("21"));
  }

  @Test
  void theLegendCountsOnlyWhatIsInView() {
    Line line = Lines.at(0.0, 10.0);
    Lines.trains(Lines.pattern(line, "Slow", 1000, 0), 0, 3, HOUR);
    Lines.trains(Lines.pattern(line, "Fast", 200, 0), 200, 3, HOUR);
    Lines.trains(Lines.pattern(line, "Late", 600, 30), 9 * HOUR, 1, 1);
    List<String> words = paint(new TimeDistanceChart(Lines.requested(line)), 0, 2 * HOUR).words();
    assertTrue(words.contains("2 conflicts"), words.toString());
    assertFalse(words.contains("Late"));
  }

  @Test
  void namesEveryTrainThatHasRoomAndLeavesOutTheRest() {
    Line line = Lines.at(0.0, 10.0, 20.0);
    Lines.trains(Lines.pattern(line, "L", 600, 30), 0, 100, 300);
    Chart chart = new TimeDistanceChart(Lines.requested(line), false);
    View close = View.of(AREA, 0, 2 * HOUR, 0, 1);
    View far = View.of(AREA, 0, 24 * HOUR, 0, 1);

    assertEquals(
        20, chart.names(new Recording(), close, chart.inView(close).subList(0, 20)).size());
    assertTrue(chart.names(new Recording(), far, chart.inView(far)).size() <= 4);
  }

  @Test
  void drawsTrainsWithoutATrackOnTheFirstThatIsFree() {
    Line line = Lines.at(0.0, 10.0);
    Lines.trains(Lines.pattern(line, "L", 600, 100), 1000, 3, 120);
    OccupancyChart chart = new OccupancyChart(Lines.requested(line), List.of(1));
    View view = View.of(AREA, 0, HOUR, 0, 1);

    assertEquals(
        List.of(1, 2, 1),
        chart.traffic().paths().stream()
            .map(path -> chart.trackAt(view, path, 1, view.y(chart.place(path, 1))))
            .toList());
  }

  @Test
  void findsAPathByItsLineAndNotByItsBounds() {
    Chart chart = new TimeDistanceChart(hourly(1));
    TrainPath path = chart.traffic().paths().get(0);
    View view = View.of(AREA, 0, HOUR, 0, 1);
    Box corner = new Box(view.x(path.start()), view.y(0.9), 20, 20);

    assertEquals(
        0, chart.distance(view, path, view.x(path.departure(0) + 300), view.y(0.25)), 1e-9);
    assertTrue(chart.bounds(view, path).meets(corner));
    assertFalse(chart.touches(view, path, corner));
  }

  private static Traffic hourly(int trains) {
    Line line = Lines.at(0.0, 10.0, 20.0);
    Lines.trains(Lines.pattern(line, "L", 600, 60), 600, trains, HOUR);
    return Lines.requested(line);
  }

  private static Recording paint(Chart chart, int from, int to) {
    Recording page = new Recording();
    new ChartSheet(chart).paint(page, AREA, from, to);
    return page;
  }
}
