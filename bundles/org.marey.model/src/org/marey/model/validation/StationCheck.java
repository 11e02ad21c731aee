package org.marey.model.validation;

import java.util.Objects;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EReference;
import org.marey.base.Limits;
import org.marey.model.Crossing;
import org.marey.model.Junction;
import org.marey.model.MareyPackage.Literals;
import org.marey.model.SectionKind;
import org.marey.model.Station;
import org.marey.model.topology.Topology;

/** Checks a station: its values, its agreement with the rest of its junction, and its crossings. */
final class StationCheck {
  private static final int MOST_KM = 1_000_000;

  private final Station station;
  private final Topology topology;
  private final ProblemCollector report;

  StationCheck(Station station, Topology topology, ProblemCollector report) {
    this.station = station;
    this.topology = topology;
    this.report = report;
  }

  void run() {
    if (topology.place(station) == station) {
      int least = station.getSharedTracks() > 0 ? 0 : 1;
      report.count(station, Literals.STATION__TRACKS, "the number of tracks", least, Limits.TRACKS);
      report.count(
          station,
          Literals.STATION__SHARED_TRACKS,
          "the number of shared tracks",
          0,
          Limits.TRACKS);
      report.duration(station, Literals.STATION__HEADWAY, "the headway", 1);
      report.duration(station, Literals.STATION__CLEARANCE, "the clearance", 0);
    } else {
      agrees(Literals.STATION__TRACKS, "the number of tracks");
      agrees(Literals.STATION__SHARED_TRACKS, "the number of shared tracks");
      agrees(Literals.STATION__HEADWAY, "the headway");
      agrees(Literals.STATION__CLEARANCE, "the clearance");
    }
    report.decimal(station, Literals.STATION__KM, "the km", MOST_KM);
    report.decimal(station, Literals.STATION__LATITUDE, "the latitude", 90);
    report.decimal(station, Literals.STATION__LONGITUDE, "the longitude", 180);
    if (station.getJunction() != Junction.NO && topology.samePlace(station).size() == 1) {
      report.warning(
          station,
          Literals.STATION__JUNCTION,
          "it joins nothing, as no other line has a junction of this name");
    }
    if (topology.position(station) == 0
        && (station.getSection() == SectionKind.SINGLE || station.isBlock())) {
      report.warning(
          station,
          Literals.STATION__SECTION,
          "single track and block describe the section before a station, so they have no effect on a line's first");
    }
    for (Crossing crossing : station.getCrossings()) {
      report.duration(crossing, Literals.CROSSING__GAP, "the gap", 0);
      neighbour(crossing, Literals.CROSSING__NEIGHBOUR);
      neighbour(crossing, Literals.CROSSING__OTHER_NEIGHBOUR);
    }
  }

  private void agrees(EAttribute feature, String what) {
    Station first = topology.place(station);
    if (!Objects.equals(station.eGet(feature), first.eGet(feature))) {
      report.error(
          station,
          feature,
          "the junction contradicts itself: "
              + what
              + " is "
              + Objects.toString(station.eGet(feature), "not given")
              + " here, but "
              + Objects.toString(first.eGet(feature), "not given")
              + " on line "
              + Topology.line(first).getName());
    }
  }

  private void neighbour(Crossing crossing, EReference feature) {
    Station neighbour = (Station) crossing.eGet(feature);
    if (!topology.has(neighbour)) {
      report.error(crossing, feature, "each of its two moves needs a neighbouring station");
    } else if (!topology.neighbours(station, neighbour.getName()).contains(neighbour)) {
      report.error(
          crossing, feature, neighbour.getName() + " is no neighbour of " + station.getName());
    }
  }
}
