package org.marey.ui.diagram.scene;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Point;
import org.marey.diagram.draw.Box;
import org.marey.diagram.draw.Colour;
import org.marey.diagram.draw.Lettering;
import org.marey.diagram.draw.Surface;
import org.marey.diagram.traffic.Mark;
import org.marey.ui.diagram.paint.ScreenSurface;

/** Shows a few lines beside the pointer: a tooltip, or the read-out of a drag. */
public final class Callout extends Figure {
  private static final Colour GROUND = Colour.INK.withOpacity(0.93);
  private static final Lettering TITLE = new Lettering(12, true, Colour.PAPER);
  private static final Lettering BODY = new Lettering(11.5, false, Colour.GRID);
  private static final Lettering ALERT = new Lettering(11.5, false, Colour.of(0xFFB4AB));
  private static final int MOST_MARKS = 1;
  private static final int ROW = 17;
  private static final int PAD = 8;
  private static final int OFFSET = 26;
  private static final int WIDEST = 320;

  private final List<Row> rows = new ArrayList<>();

  private record Row(String text, Lettering lettering) {}

  /**
   * Shows the words, the first as a title, and under them what the marks say. It keeps to the side
   * of the pointer that a path leaves free.
   *
   * @param falling whether the path under the pointer runs down to the right
   */
  public void show(List<String> words, List<Mark> marks, Point pointer, boolean falling, Box area) {
    rows.clear();
    words.forEach(text -> add(text, rows.isEmpty() ? TITLE : BODY));
    marks.stream()
        .limit(MOST_MARKS)
        .forEach(mark -> add(mark.words(), mark.isConflict() ? ALERT : BODY));
    if (marks.size() > MOST_MARKS) {
      add("and " + (marks.size() - MOST_MARKS) + " more", ALERT);
    }
    double width = 2 * PAD + rows.stream().mapToDouble(Callout::width).max().orElse(0);
    double height = rows.size() * ROW + PAD;
    double x = pointer.x + OFFSET + width < area.right() ? OFFSET : -OFFSET - width;
    double y = falling == x > 0 ? -OFFSET / 2.0 - height : OFFSET / 2.0;
    y = Math.min(y, area.bottom() - height - pointer.y);
    setBounds(
        ScreenSurface.pixels(
            new Box(Math.max(0, pointer.x + x), Math.max(0, pointer.y + y), width, height)));
    repaint();
  }

  /** The pointer reaches what lies under it. */
  @Override
  public boolean containsPoint(int x, int y) {
    return false;
  }

  @Override
  protected void paintFigure(Graphics graphics) {
    ScreenSurface.paint(graphics, this::paintRows);
  }

  private void paintRows(Surface surface) {
    Box box = ScreenSurface.box(getBounds());
    surface.box(GROUND, box);
    double y = box.y() + (PAD + ROW) / 2.0;
    for (Row row : rows) {
      surface.text(row.lettering(), row.text(), box.x() + PAD, y, 0);
      y += ROW;
    }
  }

  private void add(String text, Lettering lettering) {
    Row row = new Row(text, lettering);
    double width = width(row);
    int cut = width <= WIDEST ? -1 : text.lastIndexOf(' ', (int) (text.length() * WIDEST / width));
    if (cut > 2) {
      rows.add(new Row(text.substring(0, cut), lettering));
      add("  " + text.substring(cut + 1), lettering);
    } else {
      rows.add(row);
    }
  }

  private static double width(Row row) {
    return ScreenSurface.MEASURE.width(row.lettering(), row.text());
  }
}
