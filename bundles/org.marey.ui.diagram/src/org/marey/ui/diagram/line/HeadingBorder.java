package org.marey.ui.diagram.line;

import java.util.List;
import java.util.function.Supplier;
import org.eclipse.draw2d.AbstractBorder;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.geometry.Insets;
import org.marey.diagram.draw.Box;
import org.marey.diagram.draw.Colour;
import org.marey.diagram.draw.Lettering;
import org.marey.diagram.draw.Pen;
import org.marey.diagram.draw.Surface;
import org.marey.ui.diagram.paint.ScreenSurface;

/** Paints the headings above the stations, with the patterns' names at a slant. */
final class HeadingBorder extends AbstractBorder {
  static final int LONGEST_NAME = 100;

  private static final Lettering HEADING = new Lettering(11, true, Colour.PENCIL);
  private static final int HEIGHT = 70;
  private static final int SLANT = -32;

  private final Supplier<List<PatternColumn>> columns;

  HeadingBorder(Supplier<List<PatternColumn>> columns) {
    this.columns = columns;
  }

  @Override
  public Insets getInsets(IFigure figure) {
    return new Insets(HEIGHT, 0, StationFigure.HEIGHT, 0);
  }

  @Override
  public void paint(IFigure figure, Graphics graphics, Insets insets) {
    ScreenSurface.paint(graphics, surface -> paint(surface, figure.getBounds().width));
  }

  private void paint(Surface surface, int width) {
    surface.box(Colour.SHADE, new Box(0, 0, width, HEIGHT));
    surface.line(Pen.solid(Colour.RULE, 1), 0, HEIGHT - 1, width, HEIGHT - 1);
    for (StationField field : StationField.values()) {
      double length = surface.width(HEADING, field.heading);
      double x = field.x + StationFigure.indent(field, length);
      surface.text(HEADING, field.heading, x, HEIGHT - 12, 0);
    }
    for (PatternColumn column : columns.get()) {
      Lettering lettering = new Lettering(10.5, false, column.colour().towards(Colour.INK, 0.35));
      String name = surface.shortened(lettering, column.pattern().getName(), LONGEST_NAME);
      surface.text(lettering, name, column.x() + PatternColumn.WIDTH / 2.0 - 2, HEIGHT - 9, SLANT);
    }
  }
}
