package org.marey.ui.map;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.draw2d.FigureUtilities;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.marey.base.text.Wording;
import org.marey.model.Station;
import org.marey.ui.widgets.Styles;

/** Draws a section on the map: its track, on a band that is as wide as its load. */
final class SectionPart extends MapItemPart {
  private static final int REACH = 7;
  private static final int SHORT = 12;

  SectionPart(MapSection section, MapScene scene, Consumer<Object> opener) {
    super(section, scene, opener);
  }

  MapSection section() {
    return (MapSection) getModel();
  }

  @Override
  Station row() {
    return section().row();
  }

  @Override
  Rectangle bounds() {
    List<MapPoint> path = scene.path(section());
    Rectangle bounds = new Rectangle(path.get(0).point(), path.get(0).point());
    path.forEach(spot -> bounds.union(spot.point()));
    return bounds.expand(MapStrokes.WIDEST_BAND, MapStrokes.WIDEST_BAND);
  }

  @Override
  boolean isAt(MapPoint pixel) {
    List<MapPoint> path = scene.path(section());
    return IntStream.range(1, path.size())
        .anyMatch(corner -> pixel.distance(path.get(corner - 1), path.get(corner)) <= REACH);
  }

  /** The bands of all sections lie under all tracks, so the map paints them first. */
  void paintBand(Graphics graphics) {
    List<MapPoint> path = scene.path(section());
    int widest = isSmall() ? MapStrokes.WIDEST_BAND / 2 : MapStrokes.WIDEST_BAND;
    int trains = scene.traffic.trains(section());
    if (scene.shading.title().isPresent()) {
      scene
          .shading
          .shade(section())
          .ifPresent(
              shade -> MapStrokes.stroke(graphics, path, MapStrokes.shade(shade.share()), widest));
    } else if (trains > 0) {
      MapStrokes.stroke(
          graphics,
          path,
          MapStrokes.LOAD,
          widest / 3 + (widest - widest / 3) * trains / scene.traffic.mostTrains());
    }
  }

  /** Writes an answer's figure on the section, where there is room between its stations. */
  void paintShare(Graphics graphics) {
    List<MapPoint> path = scene.path(section());
    MapPoint from = path.get(path.size() / 2 - 1);
    MapPoint to = path.get(path.size() / 2);
    for (SectionShading.Shade shade : scene.shading.shade(section()).stream().toList()) {
      String figure = Math.round(100 * shade.share()) + " %";
      graphics.setFont(Styles.font(-1, SWT.BOLD));
      Dimension size = FigureUtilities.getStringExtents(figure, graphics.getFont());
      if (from.distance(to) > size.width + 2 * SHORT) {
        Point corner = from.towards(to, 0.5).plus(-size.width / 2.0, -size.height / 2.0).point();
        graphics.setBackgroundColor(Styles.PAPER);
        graphics.fillRoundRectangle(new Rectangle(corner, size).expand(2, 0), 6, 6);
        graphics.setForegroundColor(Styles.INK);
        graphics.drawString(figure, corner);
      }
    }
  }

  @Override
  void paint(Graphics graphics) {
    List<MapPoint> path = scene.path(section());
    if (getSelected() != SELECTED_NONE) {
      MapStrokes.stroke(graphics, path, Styles.SECOND_ACCENT, 12);
    }
    Color colour = scene.traffic.conflicts(section()).isEmpty() ? Styles.INK : MapStrokes.CONFLICT;
    MapStrokes.track(graphics, path, colour, section().isSingle(), row().isBlock(), isSmall());
  }

  @Override
  String tip() {
    MapSection section = section();
    List<String> facts = new ArrayList<>();
    facts.add(
        "%s – %s (%s)"
            .formatted(section.from().getName(), section.to().getName(), section.line().getName()));
    facts.add(
        (section.isSingle() ? "Single track, " : "Double track, ")
            + (row().isBlock() ? "one train at a time, " : "")
            + Wording.count(scene.traffic.trains(section), "train"));
    scene.shading.shade(section).ifPresent(shade -> facts.add(shade.words()));
    return MapStrokes.tip(facts, scene.traffic.conflicts(section));
  }

  /** The same for all sections, so that the strokes of a map match. */
  private boolean isSmall() {
    return scene.usualLength() < SHORT;
  }
}
