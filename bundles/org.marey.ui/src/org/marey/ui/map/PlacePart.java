package org.marey.ui.map;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.draw2d.FigureUtilities;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.swt.SWT;
import org.marey.base.Clock;
import org.marey.base.text.Wording;
import org.marey.model.Crossing;
import org.marey.model.CrossingMove;
import org.marey.model.Station;
import org.marey.model.topology.Topology;
import org.marey.ui.widgets.Styles;

/** Draws a station on the map, with the number of its tracks where there is room. */
final class PlacePart extends MapItemPart {
  private static final int REACH = 15;
  private static final int RADIUS = 9;

  PlacePart(Station place, MapScene scene, Consumer<Object> opener) {
    super(place, scene, opener);
  }

  @Override
  Station row() {
    return (Station) getModel();
  }

  @Override
  Rectangle bounds() {
    Point centre = scene.onScreen(row()).point();
    return new Rectangle(centre.x - REACH, centre.y - REACH, 2 * REACH, 2 * REACH);
  }

  @Override
  boolean isAt(MapPoint pixel) {
    return pixel.distance(scene.onScreen(row())) <= radius() + 3;
  }

  @Override
  void paint(Graphics graphics) {
    Station place = row();
    MapPoint centre = scene.onScreen(place);
    int radius = radius();
    if (getSelected() != SELECTED_NONE) {
      MapStrokes.disc(graphics, centre, radius + 5, Styles.SECOND_ACCENT);
    }
    boolean conflict = !scene.conflicts(place).isEmpty();
    boolean filled = conflict || scene.graph.isJunction(place);
    MapStrokes.disc(
        graphics,
        centre,
        conflict ? Math.max(3, radius) : radius,
        conflict ? MapStrokes.CONFLICT : Styles.INK);
    if (!filled && radius > 2) {
      MapStrokes.disc(graphics, centre, radius - (radius > 4 ? 2 : 1), Styles.PAPER);
    }
    if (radius == RADIUS) {
      String tracks = "" + (2 * place.getTracks() + place.getSharedTracks());
      graphics.setFont(Styles.font(-2, SWT.BOLD));
      graphics.setForegroundColor(filled ? Styles.PAPER : Styles.INK);
      Dimension size = FigureUtilities.getStringExtents(tracks, graphics.getFont());
      graphics.drawString(tracks, centre.plus(-size.width / 2.0, -size.height / 2.0).point());
    }
    if (radius > 3 && !scene.graph.crossings(place).isEmpty()) {
      MapStrokes.cross(graphics, centre.plus(radius + 1, -radius - 1), 3, Styles.ACCENT);
    }
  }

  @Override
  String tip() {
    Station place = row();
    List<String> facts = new ArrayList<>();
    facts.add(
        place.getName()
            + " ("
            + scene.graph.topology.samePlace(place).stream()
                .map(row -> Topology.line(row).getName())
                .collect(Collectors.joining(", "))
            + ")");
    facts.add(
        "%s each way and %d shared, headway %s"
            .formatted(
                Wording.count(place.getTracks(), "track"),
                place.getSharedTracks(),
                Clock.formatDuration(place.getHeadway())));
    for (Crossing crossing : scene.graph.crossings(place)) {
      facts.add(
          "Flat crossing: %s and %s, %s apart"
              .formatted(
                  move(crossing.getMove(), crossing.getNeighbour()),
                  move(crossing.getOtherMove(), crossing.getOtherNeighbour()),
                  Clock.formatDuration(crossing.getGap())));
    }
    return MapStrokes.tip(facts, scene.conflicts(place));
  }

  /** Stations shrink as they crowd, and all but junctions and termini vanish into the track. */
  private int radius() {
    double room = scene.room(row());
    return room >= 3 * RADIUS
        ? RADIUS
        : (int) Math.max(scene.isMain(row()) ? 3 : 0, Math.min(6, room / 3 - 1));
  }

  private static String move(CrossingMove move, Station neighbour) {
    return (move == CrossingMove.ARRIVAL ? "from " : "to ") + neighbour.getName();
  }
}
