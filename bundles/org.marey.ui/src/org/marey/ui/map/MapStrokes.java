package org.marey.ui.map;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.eclipse.draw2d.Graphics;
import org.eclipse.swt.graphics.Color;
import org.marey.base.text.Wording;
import org.marey.ui.widgets.Styles;

/** Paints the tracks, bands and discs that the map and its legend share. */
final class MapStrokes {
  static final Color CONFLICT = Styles.colour(0xD1352B);
  static final Color LOAD = Styles.colour(0xBFDDF1);
  static final int WIDEST_BAND = 18;

  private static final int PALE = 0xFFF3C4;
  private static final int STRONG = 0xE8590C;
  private static final int MOST_MESSAGES = 4;

  private MapStrokes() {}

  static Color shade(double share) {
    double part = Math.max(0, Math.min(1, share));
    IntUnaryOperator mix =
        shift -> (int) ((PALE >> shift & 0xFF) * (1 - part) + (STRONG >> shift & 0xFF) * part);
    return new Color(mix.applyAsInt(16), mix.applyAsInt(8), mix.applyAsInt(0));
  }

  static void stroke(Graphics graphics, List<MapPoint> path, Color colour, int width) {
    graphics.setForegroundColor(colour);
    graphics.setLineWidth(width);
    graphics.drawPolyline(
        path.stream()
            .map(MapPoint::point)
            .flatMapToInt(point -> IntStream.of(point.x, point.y))
            .toArray());
  }

  /** One rail or two, with a bar across for a block section. Short sections get thinner strokes. */
  static void track(
      Graphics graphics,
      List<MapPoint> path,
      Color colour,
      boolean single,
      boolean block,
      boolean small) {
    stroke(graphics, path, colour, small ? single ? 1 : 3 : single ? 2 : 6);
    if (!single && !small) {
      stroke(graphics, path, Styles.PAPER, 2);
    }
    if (block && !small) {
      MapPoint from = path.get(path.size() / 2 - 1);
      MapPoint to = path.get(path.size() / 2);
      double scale = 7 / Math.max(1, from.distance(to));
      double right = (from.y() - to.y()) * scale;
      double down = (to.x() - from.x()) * scale;
      MapPoint middle = from.towards(to, 0.3);
      stroke(graphics, List.of(middle.plus(right, down), middle.plus(-right, -down)), colour, 2);
    }
  }

  static void disc(Graphics graphics, MapPoint centre, int radius, Color colour) {
    graphics.setBackgroundColor(colour);
    graphics.fillOval(centre.point().x - radius, centre.point().y - radius, 2 * radius, 2 * radius);
  }

  /** The mark of a station that has flat crossings. */
  static void cross(Graphics graphics, MapPoint centre, int arm, Color colour) {
    stroke(graphics, List.of(centre.plus(-arm, -arm), centre.plus(arm, arm)), colour, 2);
    stroke(graphics, List.of(centre.plus(-arm, arm), centre.plus(arm, -arm)), colour, 2);
  }

  /** A tooltip of some facts and the first few conflicts. */
  static String tip(List<String> facts, List<String> conflicts) {
    List<String> lines = new ArrayList<>(facts);
    if (!conflicts.isEmpty()) {
      lines.add(Wording.count(conflicts.size(), "conflict") + ":");
      conflicts.stream().limit(MOST_MESSAGES).forEach(lines::add);
    }
    return String.join("\n", lines);
  }
}
