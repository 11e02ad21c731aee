package org.marey.study.generate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.marey.model.Line;
import org.marey.model.MareyFactory;
import org.marey.model.Plan;
import org.marey.model.SectionKind;
import org.marey.model.Station;

/** Lays out the lines of the generated networks. */
final class GeneratedLines {
  private static final int HEADWAY = 120;
  private static final int CLEARANCE = 50;

  private GeneratedLines() {}

  /** Adds a line whose stations have one track each way, and lie so many kilometres apart. */
  static Line addLine(
      Plan plan, String name, int stations, double leastKm, double mostKm, Random random) {
    Line line = MareyFactory.eINSTANCE.createLine();
    line.setName(name);
    double km = 0;
    for (int index = 0; index < stations; index++) {
      Station station = MareyFactory.eINSTANCE.createStation();
      station.setName(PlanGenerator.numbered(name.substring(0, 1), index + 1, 10));
      station.setKm(Math.round(km * 10) / 10.0);
      station.setHeadway(HEADWAY);
      line.getStations().add(station);
      km += leastKm + (mostKm - leastKm) * random.nextDouble();
    }
    plan.getLines().add(line);
    return line;
  }

  /** Makes every section single, and every station a place where two trains can cross. */
  static void makeSingle(Line line) {
    for (Station station : line.getStations()) {
      setTracks(station, 0, 2);
      station.setClearance(CLEARANCE);
      if (station != line.getStations().get(0)) {
        station.setSection(SectionKind.SINGLE);
      }
    }
  }

  static void setTracks(Station station, int eachWay, int shared) {
    station.setTracks(eachWay);
    station.setSharedTracks(shared);
  }

  static List<Station> reversed(List<Station> route) {
    List<Station> back = new ArrayList<>(route);
    Collections.reverse(back);
    return back;
  }
}
