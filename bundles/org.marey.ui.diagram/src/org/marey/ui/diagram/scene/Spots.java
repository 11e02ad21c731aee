package org.marey.ui.diagram.scene;

import java.util.ArrayList;
import java.util.List;
import org.marey.diagram.View;
import org.marey.diagram.draw.Box;
import org.marey.diagram.draw.Colour;
import org.marey.diagram.draw.Lettering;
import org.marey.diagram.draw.Surface;
import org.marey.ui.diagram.overlay.Overlay.Spot;

/** Paints the stretches of time that an overlay points out, as with a marker pen. */
final class Spots {
  private static final Colour MARKER = Colour.of(0xF0C800).withOpacity(0.5);
  private static final Lettering LABEL = new Lettering(11, true, Colour.INK);
  private static final double RADIUS = 7;
  private static final double ROW = 16;

  private Spots() {}

  static void paint(Surface surface, Scene scene) {
    View view = scene.view();
    Box plot = view.plot();

    List<Box> labels = new ArrayList<>();
    for (Spot spot : scene.spots()) {
      int post = scene.everything().route().post(spot.line(), spot.station());
      double from = Math.max(plot.x(), view.x(spot.from()) - RADIUS / 2);
      double to = Math.min(plot.right(), view.x(spot.to()) + RADIUS / 2);
      double y = post < 0 ? Double.NaN : view.y(scene.chart().place(post));
      if (from <= to && plot.contains(from, y)) {
        surface.box(MARKER, new Box(from, y - RADIUS, to - from, 2 * RADIUS));
        double width = surface.width(LABEL, spot.label());
        double x = to + width + 8 < plot.right() ? to + 5 : from - width - 5;
        if (width > 0) {
          Box label = clearOf(labels, new Box(x - 2, y - ROW / 2, width + 4, ROW), plot);
          labels.add(label);
          surface.box(Colour.PAPER.withOpacity(0.85), label);
          surface.text(LABEL, spot.label(), x, label.y() + ROW / 2, 0);
        }
      }
    }
  }

  /** Moves a label towards the middle of the plot, a row at a time, until it covers no other. */
  static Box clearOf(List<Box> others, Box wanted, Box plot) {
    double step = wanted.y() < plot.y() + plot.height() / 2 ? ROW + 1 : -ROW - 1;
    Box label = wanted;
    while (others.stream().anyMatch(label::meets)) {
      label = new Box(label.x(), label.y() + step, label.width(), label.height());
    }
    return label;
  }
}
