package org.marey.ui.map;

import java.util.List;
import org.marey.model.Line;
import org.marey.model.SectionKind;
import org.marey.model.Series;
import org.marey.model.Station;
import org.marey.model.StoppingPattern;
import org.marey.model.topology.Topology;
import org.marey.planning.edits.JunctionEdits;
import org.marey.planning.edits.Names;
import org.marey.planning.edits.PatternEdits;
import org.marey.planning.edits.PlanEdits;
import org.marey.planning.edits.Routes;
import org.marey.planning.edits.SeriesEdits;
import org.marey.planning.edits.StationEdits;
import org.marey.ui.document.PlanDocument;

/** Carries out the map's tools and menu items on the document, each as one command. */
final class MapEdits {
  private static final int FIRST = 6 * 3600;
  private static final int LAST = 9 * 3600;
  private static final int INTERVAL = 3600;

  private final PlanDocument document;
  private final MapScene scene;

  MapEdits(PlanDocument document, MapScene scene) {
    this.document = document;
    this.scene = scene;
  }

  /** A section to a station, to a new one, or of a new line. Returns the new station, if any. */
  Station draw(SectionKind kind, Station from, Station to, MapPoint pixel) {
    GeographicLayout geography = scene.geography;
    MapPoint spot = scene.projection.toLayout(pixel);
    boolean made =
        document.edit(
            "Draw Track",
            () -> {
              Station end;
              if (from == null) {
                List<Station> stations = PlanEdits.addLine(document.plan(), 2).getStations();
                end = stations.get(1);
                end.setSection(kind);
              } else {
                end =
                    to == null
                        ? JunctionEdits.extend(from, kind)
                        : JunctionEdits.connect(from, to, kind);
              }
              if (to == null && geography != null) {
                geography.locate(end, spot);
              }
              select(end);
            });
    return made && to == null ? document.selection(Station.class).get(0) : null;
  }

  void join(Station moved, Station kept) {
    document.edit(
        "Join Stations",
        () -> {
          JunctionEdits.join(kept, moved);
          select(moved);
        });
  }

  /** Hourly trains both ways, which stop everywhere. */
  boolean addTrains(Station from, Station to) {
    return document.edit(
        "Add Trains",
        () -> {
          StoppingPattern out =
              PatternEdits.add(
                  new Routes(document.plan()).through(List.of(from, to)),
                  "To " + to.getName(),
                  PatternEdits.USUAL_SPEED);
          StoppingPattern back = PatternEdits.copyReversed(out);
          Line line = (Line) back.eContainer();
          back.setName(
              Names.free(
                  "To " + from.getName(),
                  line.getPatterns().stream().map(StoppingPattern::getName).toList()));
          Series series = SeriesEdits.add(out, FIRST, LAST, INTERVAL);
          SeriesEdits.add(back, FIRST + INTERVAL / 2, LAST + INTERVAL / 2, INTERVAL);
          document.showLine((Line) out.eContainer());
          document.select(List.of(series), this);
        });
  }

  void setKind(List<MapSection> sections, SectionKind kind) {
    document.edit(
        "Change Section", () -> sections.forEach(section -> section.row().setSection(kind)));
  }

  void setBlock(List<MapSection> sections, boolean block) {
    document.edit("Change Block", () -> sections.forEach(section -> section.row().setBlock(block)));
  }

  void insertStation(MapSection section) {
    Line line = section.line();
    document.edit(
        "Add Station",
        () -> select(StationEdits.insert(line, line.getStations().indexOf(section.row()))));
  }

  void branch(Station from) {
    document.edit("Add Branch", () -> select(JunctionEdits.branch(from, SectionKind.SINGLE)));
  }

  void separate(Station row) {
    document.edit("Leave Junction", () -> JunctionEdits.separate(row));
  }

  /** A junction goes from all its lines, and a line of two stations goes whole. */
  void delete(List<Station> places) {
    List<Station> rows =
        places.stream().flatMap(place -> StationEdits.samePlace(place).stream()).toList();
    document.edit(
        "Delete",
        () -> {
          for (Station row : rows) {
            Line line = Topology.line(row);
            if (line.eContainer() != document.plan()) {
              continue;
            }
            if (line.getStations().size() == 2 && line.getPatterns().isEmpty()) {
              PlanEdits.deleteLine(line);
            } else {
              StationEdits.remove(row);
            }
          }
        });
  }

  private void select(Station station) {
    document.showLine(Topology.line(station));
    document.select(List.of(station), this);
  }
}
