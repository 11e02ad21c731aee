package org.marey.io.published.single;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.marey.base.Clock;
import org.marey.base.Limits;
import org.marey.io.published.line.ImportNotes;
import org.marey.model.Line;
import org.marey.model.SectionKind;
import org.marey.model.Station;
import org.marey.model.topology.Topology;

/** Gives the stations on single track the tracks and clearances that the published times show. */
final class CrossingStations {
  private final PublishedCalls traffic;
  private final Topology topology;
  private final ImportNotes report;

  CrossingStations(PublishedCalls traffic, ImportNotes report) {
    this.traffic = traffic;
    this.report = report;
    topology = traffic.topology;
  }

  /**
   * Changes the stations to which only single track leads. One that has shared tracks already has
   * them from its source.
   */
  void shareTracks(List<Line> lines, int assumedTracks) {
    List<String> wider = new ArrayList<>();
    boolean changed = false;
    for (Line line : lines) {
      for (Station place : line.getStations()) {
        if (topology.place(place) != place || place.getSharedTracks() > 0 || !isOnSingle(place)) {
          continue;
        }
        // At the end of a line no meet shows that a train leaves just as another comes.
        boolean isEnd = topology.neighbours(place).size() == 1;
        int shown = traffic.mostAtOnce(place, isEnd ? place.getHeadway() : 1);
        int overtaking = place.getTracks() > assumedTracks ? place.getTracks() : 1;
        int tracks = Math.min(Limits.TRACKS, Math.max(overtaking, shown));
        for (Station station : topology.samePlace(place)) {
          station.setTracks(0);
          station.setSharedTracks(tracks);
        }
        changed = true;
        if (tracks > 1) {
          wider.add(place.getName() + " (" + tracks + ")");
        }
      }
    }
    if (changed) {
      report.assume(
          "On single track a station has one track for both directions"
              + (wider.isEmpty()
                  ? "."
                  : ", and more where the published trains meet: "
                      + String.join(", ", wider)
                      + "."));
    }
  }

  /** Lowers the clearance where a train leaves sooner after the arrival of an opposing one. */
  void fitClearances(List<Station> sections) {
    Map<Station, Integer> least = new LinkedHashMap<>();
    for (Station section : sections) {
      Map<Station, PublishedCall> last = new HashMap<>();
      for (PublishedCall call : traffic.over(section)) {
        last.put(call.place, call);
        Station place = call.before.place;
        PublishedCall opposing = last.get(place);
        if (opposing == null
            || opposing.train == call.train
            || traffic.turns(opposing, call.before)) {
          continue;
        }
        int gap = call.entry() - opposing.arrival();
        if (gap >= 0 && gap < MeetTimes.clearance(place)) {
          least.merge(place, gap, Math::min);
        }
      }
    }
    List<String> shorter = new ArrayList<>();
    least.forEach(
        (place, gap) -> {
          topology.samePlace(place).forEach(station -> station.setClearance(gap));
          shorter.add(place.getName() + " (" + Clock.formatDuration(gap) + ")");
        });
    report.assume(
        "A single-track section is free a headway after a train has left it, and sooner at",
        shorter);
  }

  private boolean isOnSingle(Station place) {
    return topology.neighbours(place).values().stream()
        .flatMap(List::stream)
        .allMatch(
            neighbour -> topology.section(place, neighbour).getSection() == SectionKind.SINGLE);
  }
}
