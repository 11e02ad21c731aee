package org.marey.ui.diagram.scene;

import java.util.ArrayList;
import java.util.List;
import org.marey.diagram.View;
import org.marey.diagram.draw.Box;
import org.marey.diagram.draw.Colour;
import org.marey.diagram.draw.Lettering;
import org.marey.diagram.draw.Surface;
import org.marey.ui.diagram.overlay.Overlay.MarkedTime;

/** Paints the stretches of time that an overlay points out, as with a marker pen. */
final class MarkedTimePainter {
  private static final Colour MARKER = Colour.of(0xF0C800).withOpacity(0.5);
  private static final Lettering LABEL = new Lettering(11, true, Colour.INK);
  private static final double RADIUS = 7;
  private static final double ROW = 16;

  private MarkedTimePainter() {}

  static void paint(Surface surface, ChartScene scene) {
    View view = scene.view();
    Box plot = view.plot();

    List<Box> labels = new ArrayList<>();
    for (MarkedTime marked : scene.markedTimes()) {
      int position = scene.everything().route().position(marked.line(), marked.station());
      double from = Math.max(plot.x(), view.x(marked.from()) - RADIUS / 2);
      double to = Math.min(plot.right(), view.x(marked.to()) + RADIUS / 2);
      double y = position < 0 ? Double.NaN : view.y(scene.chart().place(position));
      if (from <= to && plot.contains(from, y)) {
        surface.box(MARKER, new Box(from, y - RADIUS, to - from, 2 * RADIUS));
        double width = surface.width(LABEL, marked.label());
        double x = to + width + 8 < plot.right() ? to + 5 : from - width - 5;
        if (width > 0) {
          Box label = clearOf(labels, new Box(x - 2, y - ROW / 2, width + 4, ROW), plot);
          labels.add(label);
          surface.box(Colour.PAPER.withOpacity(0.85), label);
          surface.text(LABEL, marked.label(), x, label.y() + ROW / 2, 0);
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
