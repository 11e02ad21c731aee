package org.marey.ui.diagram.line;

import java.util.List;
import java.util.function.Supplier;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.draw2d.geometry.Rectangle;
import org.marey.diagram.draw.Box;
import org.marey.diagram.draw.Colour;
import org.marey.diagram.draw.Lettering;
import org.marey.diagram.draw.Pen;
import org.marey.diagram.draw.Surface;
import org.marey.model.Junction;
import org.marey.model.Line;
import org.marey.model.PatternCall;
import org.marey.model.SectionKind;
import org.marey.model.Station;
import org.marey.ui.diagram.paint.ScreenSurface;

/**
 * Paints one row of the Line page: the station's tracks, its values, and which patterns stop there.
 */
final class StationFigure extends Figure {
  static final int HEIGHT = 40;
  static final Lettering VALUE = new Lettering(12.5, false, Colour.INK);

  private static final Lettering NAME = new Lettering(12.5, true, Colour.INK);
  private static final Colour SELECTED = Colour.of(0xDCECF8);

  private static final Pen RUNNING_TRACK = Pen.solid(Colour.INK, 2);
  private static final Pen LOOP = Pen.solid(Colour.PENCIL, 1.5);
  private static final int AXIS = 133;
  private static final int GAUGE = 6;
  private static final int TRACK_ROOM = 84;
  private static final int BUTTON = 20;

  private final Station station;
  private final Supplier<List<PatternColumn>> columns;
  private boolean selected;

  StationFigure(Station station, Supplier<List<PatternColumn>> columns) {
    this.station = station;
    this.columns = columns;
  }

  /** Where text of this length starts in its field. */
  static double indent(StationField field, double length) {
    return switch (field) {
      case KM -> field.width - length - 4;
      case TRACKS, SHARED -> (field.width - length) / 2;
      case NAME, HEADWAY -> 4;
    };
  }

  void setSelected(boolean otherSelected) {
    selected = otherSelected;
    repaint();
  }

  Rectangle cell(StationField field) {
    return new Rectangle(field.x, getBounds().y + 6, field.width, HEIGHT - 12);
  }

  /** The button that takes a track away, for -1, or adds one. */
  Rectangle button(StationField field, int change) {
    int x = change < 0 ? field.x - BUTTON : field.x + field.width;
    return new Rectangle(x, getBounds().y + (HEIGHT - BUTTON) / 2, BUTTON, BUTTON);
  }

  Rectangle stop(PatternColumn column) {
    return new Rectangle(column.x(), getBounds().y + 8, PatternColumn.WIDTH, HEIGHT - 16);
  }

  @Override
  public Dimension getPreferredSize(int widthHint, int heightHint) {
    return new Dimension(
        PatternColumn.START
            + columns.get().size() * PatternColumn.WIDTH
            + HeadingBorder.LONGEST_NAME
            - 20,
        HEIGHT);
  }

  @Override
  public Dimension getMinimumSize(int widthHint, int heightHint) {
    return getPreferredSize(widthHint, heightHint);
  }

  @Override
  protected void paintFigure(Graphics graphics) {
    if (station.eContainer() instanceof Line line) {
      ScreenSurface.paint(graphics, surface -> paint(surface, line.getStations()));
    }
  }

  private void paint(Surface surface, List<Station> stations) {
    Box row = ScreenSurface.box(getBounds());
    double y = row.y() + HEIGHT / 2.0;
    if (selected) {
      surface.box(SELECTED, row);
    }
    surface.line(
        Pen.solid(Colour.GRID, 1),
        StationField.NAME.x,
        row.bottom() - 1,
        row.right(),
        row.bottom() - 1);
    int index = stations.indexOf(station);
    Station above = index > 0 ? stations.get(index - 1) : null;
    Station below = index + 1 < stations.size() ? stations.get(index + 1) : null;
    paintTracks(surface, y, above, below);
    for (StationField field : StationField.values()) {
      Lettering lettering = field == StationField.NAME ? NAME : VALUE;
      String text = surface.shortened(lettering, field.text(station), field.width - 4);
      surface.text(lettering, text, field.x + indent(field, surface.width(lettering, text)), y, 0);
    }
    for (StationField field : StationField.COUNTS) {
      paintButton(surface, field, -1);
      paintButton(surface, field, 1);
    }
    for (PatternColumn column : columns.get()) {
      PatternCall call = column.call(station);
      if (call != null) {
        double x = column.x() + PatternColumn.WIDTH / 2.0;
        double top = column.call(above) == null ? y : row.y();
        double bottom = column.call(below) == null ? y : row.bottom();
        surface.box(column.colour(), new Box(x - 1.5, top, 3, bottom - top));
        if (call.getMinDwell() == 0 && call.getMaxDwell() > 0) {
          surface.disc(column.colour(), x + 0.5, y, 4);
        } else if (call.getMaxDwell() > 0) {
          surface.disc(column.colour(), x + 0.5, y, 6);
          surface.disc(Colour.PAPER, x + 0.5, y, 3.5);
        }
      }
    }
  }

  /**
   * The station's tracks side by side, between the one or two tracks of the sections above and
   * below. The end of a line has buffer stops, and a junction a spur.
   */
  private void paintTracks(Surface surface, double y, Station above, Station below) {
    int count = 2 * station.getTracks() + station.getSharedTracks();
    double pitch = Math.min(2 * GAUGE, TRACK_ROOM / Math.max(1.0, count - 1));
    double edge = pitch * (count - 1) / 2;
    for (int track = 0; track < count; track++) {
      double aside = track * pitch - edge;
      Pen pen = Math.abs(aside) < pitch ? RUNNING_TRACK : LOOP;
      surface.line(pen, AXIS + aside, y - 9, AXIS + aside, y + 9);
      paintThroat(surface, pen, aside, y, -1, above == null ? null : station.getSection());
      paintThroat(surface, pen, aside, y, 1, below == null ? null : below.getSection());
    }
    surface.box(Colour.ACCENT, new Box(AXIS - edge - 8, y - 8, 4, 16));
    surface.box(Colour.ACCENT, new Box(AXIS + edge + 4, y - 8, 4, 16));
    if (station.getJunction() != Junction.NO) {
      surface.line(LOOP, AXIS + edge, y + 9, AXIS + edge + 16, y + 17);
      surface.disc(Colour.PENCIL, AXIS + edge + 16, y + 17, 2.5);
    }
  }

  /** Leads one track up, for -1, or down to a section, which is null where the line ends. */
  private static void paintThroat(
      Surface surface, Pen pen, double aside, double y, int way, SectionKind section) {
    double start = y + way * 9;
    if (section == null) {
      surface.line(pen, AXIS + aside - 4, start, AXIS + aside + 4, start);
      return;
    }
    for (int side = -1; side <= 1; side += 2) {
      if (side * aside > -0.1) {
        double x = AXIS + (section == SectionKind.SINGLE ? 0 : side * GAUGE);
        surface.line(pen, AXIS + aside, start, x, y + way * 16, x, y + way * HEIGHT / 2.0);
      }
    }
  }

  private void paintButton(Surface surface, StationField field, int change) {
    boolean enabled = field.canChange(station, change);
    Box box = ScreenSurface.box(button(field, change));
    double x = box.x() + BUTTON / 2.0;
    double y = box.y() + BUTTON / 2.0;
    Colour colour = enabled ? Colour.PENCIL : Colour.GRID;
    surface.disc(enabled ? Colour.RULE : Colour.GRID, x, y, 9);
    surface.disc(Colour.PAPER, x, y, 8);
    surface.box(colour, new Box(x - 4, y - 1, 8, 2));
    if (change > 0) {
      surface.box(colour, new Box(x - 1, y - 4, 2, 8));
    }
  }
}
