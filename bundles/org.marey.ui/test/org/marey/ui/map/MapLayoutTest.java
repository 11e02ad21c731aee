package org.marey.ui.map;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.marey.model.Junction;
import org.marey.model.MareyFactory;
import org.marey.model.Plan;
import org.marey.model.SectionKind;
import org.marey.model.Station;
import org.marey.model.topology.Topology;
import org.marey.planning.edits.JunctionEdits;
import org.marey.planning.edits.PlanEdits;
import org.marey.planning.edits.TrainEdits;
import org.marey.ui.SampleNetwork;
import org.marey.ui.SamplePlan;
import org.marey.ui.document.PlanDocument;
import org.marey.ui.document.TrainRef;

class MapLayoutTest {
  private final Plan plan = MareyFactory.eINSTANCE.createPlan();
  private final List<Station> main = PlanEdits.addLine(plan, 6).getStations();

  @Test
  void aBranchLeavesInTheDirectionInWhichTrainsRunThrough() {
    Station end = JunctionEdits.extend(main.get(2), SectionKind.SINGLE);
    assertEquals(new MapPoint(3, 1), SchematicLayout.of(new MapGraph(plan)).get(end));
    Topology.line(end).getStations().get(0).setJunction(Junction.REVERSED);
    assertEquals(new MapPoint(1, 1), SchematicLayout.of(new MapGraph(plan)).get(end));
  }

  @Test
  void noTwoOfManyStationsShareASpotAndTheirNamesKeepApart() {
    Random random = new Random(7);
    List<Station> stations = new ArrayList<>(main);
    while (stations.size() < 400) {
      Station end = stations.get(random.nextInt(stations.size()));
      for (int length = random.nextInt(12); length >= 0; length--) {
        end = JunctionEdits.extend(end, SectionKind.SINGLE);
        stations.add(end);
      }
      if (random.nextInt(3) == 0) {
        JunctionEdits.connect(end, main.get(random.nextInt(main.size())), SectionKind.DOUBLE);
      }
    }
    Map<Station, MapPoint> spots = SchematicLayout.of(new MapGraph(plan));
    assertEquals(stations.size(), Set.copyOf(spots.values()).size());
    Projection view = Projection.fitting(spots.values(), true, 1100, 500, 0);
    NameLayout layout = new NameLayout(1100, 500, 14);
    List<MapPoint> corners =
        stations.stream()
            .flatMap(
                station ->
                    layout.place("", false, 60, view.toScreen(spots.get(station)), false).stream())
            .map(NameLayout.Name::corner)
            .toList();
    assertTrue(corners.size() > 40);
    for (MapPoint one : corners) {
      assertEquals(
          1,
          corners.stream()
              .filter(
                  other -> Math.abs(one.x() - other.x()) < 60 && Math.abs(one.y() - other.y()) < 10)
              .count());
    }
  }

  @Test
  void aGridOfLinesIsLaidOutWithoutFolds() {
    assertTrue(MeshLayout.of(new MapGraph(plan)).isEmpty());
    List<List<Station>> rows = new ArrayList<>(List.of(main));
    while (rows.size() < 6) {
      rows.add(PlanEdits.addLine(plan, 6).getStations());
    }
    for (int column = 0; column < 6; column++) {
      List<Station> across = PlanEdits.addLine(plan, 6).getStations();
      for (int row = 0; row < 6; row++) {
        JunctionEdits.join(rows.get(row).get(column), across.get(row));
      }
    }
    Collection<MapPoint> spots = MeshLayout.of(new MapGraph(plan)).orElseThrow().values();
    assertEquals(36, spots.size());
    spots.forEach(
        one -> assertEquals(1, spots.stream().filter(other -> one.distance(other) < 0.8).count()));
  }

  @Test
  void aJunctionAmongTracksKeepsItsNameUnlessThatWouldHideAnother() {
    NameLayout layout = new NameLayout(400, 400, 14);
    for (int x = 0; x < 400; x += 20) {
      layout.avoid(new MapPoint(x, 0), new MapPoint(x, 400));
    }
    layout.reserve(new MapPoint(300, 180));

    assertTrue(layout.place("Halt", false, 60, new MapPoint(100, 200), false).isEmpty());
    assertTrue(
        layout.place("Fork", true, 60, new MapPoint(100, 200), false).orElseThrow().overTrack());
    assertTrue(layout.place("Wye", true, 60, new MapPoint(300, 200), false).isEmpty());
  }

  @Test
  void stationsWithoutCoordinatesLieBetweenAndBeyondTheOthers() {
    locate(main.get(0), 1, 10);
    assertTrue(GeographicLayout.of(new MapGraph(plan)).isEmpty());
    locate(main.get(4), -1, 10);
    Map<Station, MapPoint> spots = GeographicLayout.of(new MapGraph(plan)).orElseThrow().spots();
    assertEquals(new MapPoint(10, 0), spots.get(main.get(2)));
    assertTrue(spots.get(main.get(5)).y() > spots.get(main.get(4)).y());
  }

  @Test
  void loadAndConflictsAreFoundOnTheirSection(@TempDir Path folder) throws Exception {
    PlanDocument document = SampleNetwork.open(folder);
    document.showTimetable(null);
    document.edit(
        "Move",
        () ->
            TrainEdits.shiftRequest(
                document.train(new TrainRef("Hill", "down")).orElseThrow(), -1200));
    document.edit("Unlink", () -> document.plan().getLinks().clear());
    MapTraffic traffic = new MapTraffic(document.shown());
    List<MapSection> sections = new MapGraph(document.plan()).sections;
    assertEquals(List.of(1, 3, 2, 2), sections.stream().map(traffic::trains).toList());
    assertEquals(
        List.of(0, 0, 0, 1),
        sections.stream().map(section -> traffic.conflicts(section).size()).toList());
  }

  @Test
  void anAnswersColoursLastUntilOtherTimesAreOnShow() {
    PlanDocument document = SamplePlan.openWithTimetable();
    MapSection first = new MapGraph(document.plan()).sections.get(0);
    SectionShading shading = SectionShading.of(document);
    shading.show("Occupancy", List.of(new SectionShading.Shade("Line 1", "B", "A", 0.8, "")));
    assertEquals(0.8, shading.shade(first).orElseThrow().share());
    document.showTimetable(null);
    assertTrue(shading.shade(first).isEmpty());
  }

  private static void locate(Station station, double latitude, double longitude) {
    station.setLatitude(latitude);
    station.setLongitude(longitude);
  }
}
