package org.marey.ui.tables;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ScrollBar;
import org.eclipse.swt.widgets.Text;
import org.marey.diagram.traffic.PatternColours;
import org.marey.model.Line;
import org.marey.ui.document.DiagramPlace;
import org.marey.ui.document.PlanDocument;
import org.marey.ui.document.TrainRef;
import org.marey.ui.widgets.Styles;

/**
 * Paints the part of a passenger timetable that is in view, under headers that stay put. A time can
 * be typed over.
 */
final class TimetableCanvas extends Canvas {
  private static final int PAD = 8;
  private static final int BAND = 4;

  private final PlanDocument document;
  private PassengerTimetable timetable;
  private final Map<Line, PatternColours> colours = new HashMap<>();
  private int rowHeight;
  private int columnWidth;
  private int stubWidth;
  private int currentRow;
  private int currentColumn;
  private Text field;

  TimetableCanvas(Composite parent, PlanDocument document) {
    super(parent, SWT.H_SCROLL | SWT.V_SCROLL | SWT.DOUBLE_BUFFERED);
    this.document = document;
    setBackground(Styles.PAPER);
    addListener(SWT.Paint, event -> paint(event.gc));
    addListener(SWT.Resize, event -> fitScrollBars());
    addListener(SWT.MouseDown, event -> click(event, false));
    addListener(SWT.MouseDoubleClick, event -> click(event, true));
    addListener(SWT.KeyDown, this::key);
    for (ScrollBar bar : List.of(getHorizontalBar(), getVerticalBar())) {
      bar.addListener(
          SWT.Selection,
          event -> {
            endTyping(true);
            redraw();
          });
    }
  }

  /** Null leaves it blank. */
  void show(PassengerTimetable shown) {
    endTyping(false);
    timetable = shown;
    if (shown != null) {
      currentRow = Math.min(currentRow, shown.rows.size() - 1);
      colours.clear();
      GC gc = new GC(this);
      gc.setFont(Styles.font(0, SWT.BOLD));
      rowHeight = gc.getFontMetrics().getHeight() + 6;
      int names =
          widest(gc, IntStream.range(0, shown.trains.size()).mapToObj(shown::train).toList());
      columnWidth = Math.max(gc.stringExtent("00:00").x, names) + 2 * PAD;
      stubWidth =
          widest(gc, IntStream.range(0, shown.rows.size()).mapToObj(shown::station).toList())
              + gc.stringExtent("dep").x
              + 4 * PAD;
      gc.dispose();
      fitScrollBars();
    }
    redraw();
  }

  /** Scrolls to the first selected train. */
  void showSelection() {
    int column = selectedColumn();
    ScrollBar bar = getHorizontalBar();
    if (column >= 0
        && (column < bar.getSelection() || column >= bar.getSelection() + bar.getThumb())) {
      bar.setSelection(Math.max(0, column - bar.getThumb() / 2));
    }
    redraw();
  }

  private static int widest(GC gc, List<String> texts) {
    return texts.stream().mapToInt(text -> gc.stringExtent(text).x).max().orElse(0);
  }

  private int headHeight() {
    return rowHeight + BAND + 4;
  }

  private void fitScrollBars() {
    if (timetable != null) {
      Rectangle area = getClientArea();
      fit(getHorizontalBar(), timetable.trains.size(), (area.width - stubWidth) / columnWidth);
      fit(getVerticalBar(), timetable.rows.size(), (area.height - headHeight()) / rowHeight);
    }
  }

  private static void fit(ScrollBar bar, int count, int room) {
    int thumb = Math.max(1, Math.min(count, room));
    bar.setValues(Math.min(bar.getSelection(), count - thumb), 0, count, thumb, 1, thumb);
  }

  private TrainRef train(int column) {
    return timetable.ref(column);
  }

  /**
   * A train that runs along the line twice has two columns, of which the last one chosen counts.
   */
  private int selectedColumn() {
    int columns = timetable == null ? 0 : timetable.trains.size();
    return IntStream.concat(IntStream.of(currentColumn), IntStream.range(0, columns))
        .filter(column -> column < columns && document.selection().contains(train(column)))
        .findFirst()
        .orElse(-1);
  }

  private void click(Event event, boolean twice) {
    endTyping(true);
    setFocus();
    if (timetable != null && event.x >= stubWidth) {
      boolean inHead = event.y < headHeight();
      if (!inHead) {
        moveTo(getVerticalBar().getSelection() + (event.y - headHeight()) / rowHeight);
      }
      select(
          getHorizontalBar().getSelection() + (event.x - stubWidth) / columnWidth, twice && inHead);
      if (twice && !inHead) {
        startTyping(null);
      }
    }
  }

  private void key(Event event) {
    if (timetable == null || (event.stateMask & (SWT.MOD1 | SWT.ALT)) != 0) {
      return;
    }
    if (event.keyCode == SWT.ARROW_LEFT || event.keyCode == SWT.ARROW_RIGHT) {
      select(selectedColumn() + (event.keyCode == SWT.ARROW_LEFT ? -1 : 1), false);
    } else if (event.keyCode == SWT.ARROW_UP || event.keyCode == SWT.ARROW_DOWN) {
      moveTo(currentRow + (event.keyCode == SWT.ARROW_UP ? -1 : 1));
    } else if (event.character == SWT.CR || event.keyCode == SWT.F2) {
      startTyping(null);
    } else if (Character.isDigit(event.character)) {
      startTyping(String.valueOf(event.character));
    }
  }

  private void moveTo(int row) {
    currentRow = Math.max(0, Math.min(timetable.rows.size() - 1, row));
    ScrollBar bar = getVerticalBar();
    bar.setSelection(
        Math.max(currentRow - bar.getThumb() + 1, Math.min(currentRow, bar.getSelection())));
    redraw();
  }

  private Rectangle currentCell() {
    return new Rectangle(
        stubWidth + (selectedColumn() - getHorizontalBar().getSelection()) * columnWidth,
        headHeight() + (currentRow - getVerticalBar().getSelection()) * rowHeight,
        columnWidth,
        rowHeight);
  }

  /** With the given text, or for null with the cell's. */
  private void startTyping(String start) {
    if (selectedColumn() < 0 || !timetable.hasTime(currentRow, selectedColumn())) {
      return;
    }
    currentColumn = selectedColumn();
    showSelection();
    moveTo(currentRow);
    field = new Text(this, SWT.CENTER);
    field.setBounds(currentCell());
    field.setText(start == null ? timetable.cell(currentRow, currentColumn) : start);
    field.setFocus();
    field.setSelection(start == null ? 0 : start.length(), field.getCharCount());
    field.addListener(SWT.FocusOut, event -> endTyping(true));
    field.addListener(
        SWT.Traverse,
        event -> {
          if (event.detail == SWT.TRAVERSE_RETURN || event.detail == SWT.TRAVERSE_ESCAPE) {
            event.doit = false;
            endTyping(event.detail == SWT.TRAVERSE_RETURN);
            setFocus();
          }
        });
  }

  private void endTyping(boolean keep) {
    Text ended = field;
    if (ended == null) {
      return;
    }
    field = null;
    String text = ended.getText().strip();
    ended.setVisible(false);
    // Later, because the field may be in the middle of one of its own events.
    getDisplay().asyncExec(ended::dispose);
    if (keep && !text.isEmpty() && !text.equals(timetable.cell(currentRow, currentColumn))) {
      timetable.type(document, currentRow, currentColumn, text);
    }
  }

  private void select(int column, boolean reveal) {
    if (timetable != null && column >= 0 && column < timetable.trains.size()) {
      TrainRef train = train(column);
      currentColumn = column;
      document.select(List.of(train), this);
      redraw();
      if (reveal) {
        document.reveal(DiagramPlace.of(train));
      }
    }
  }

  private void paint(GC gc) {
    if (timetable == null) {
      return;
    }
    Rectangle area = getClientArea();
    int top = getVerticalBar().getSelection();
    int bottom = Math.min(timetable.rows.size(), top + area.height / rowHeight + 1);
    for (int row = top; row < bottom; row++) {
      int y = headHeight() + (row - top) * rowHeight;
      gc.setBackground(timetable.rows.get(row).station() % 2 == 0 ? Styles.SHADE : Styles.PAPER);
      gc.fillRectangle(0, y, area.width, rowHeight);
      gc.setForeground(Styles.INK);
      gc.setFont(Styles.font(0, SWT.BOLD));
      gc.drawString(timetable.station(row), PAD, y + 3, true);
      gc.setForeground(Styles.MUTED);
      gc.setFont(Styles.font(0, SWT.NORMAL));
      String kind = timetable.kind(row);
      gc.drawString(kind, stubWidth - PAD - gc.stringExtent(kind).x, y + 3, true);
    }
    int x = stubWidth;
    for (int column = getHorizontalBar().getSelection();
        column < timetable.trains.size() && x < area.width;
        column++) {
      Rectangle box = new Rectangle(x, 0, columnWidth, headHeight() + (bottom - top) * rowHeight);
      gc.setClipping(box);
      paintTrain(gc, column, box, top, bottom);
      x += columnWidth;
    }
  }

  private void paintTrain(GC gc, int column, Rectangle box, int top, int bottom) {
    if (document.selection().contains(train(column))) {
      gc.setBackground(Styles.TINT);
      gc.fillRectangle(box);
    }
    gc.setForeground(Styles.RULE);
    gc.drawLine(box.x, 0, box.x, box.height);
    document
        .train(train(column))
        .map(
            train ->
                colours
                    .computeIfAbsent((Line) train.pattern().eContainer(), PatternColours::new)
                    .of(train.pattern()))
        .ifPresent(
            key -> {
              gc.setBackground(Styles.colour(key.colour().rgb()));
              gc.fillRectangle(box.x + 2, headHeight() - BAND, box.width - 3, BAND);
            });
    gc.setForeground(Styles.INK);
    gc.setFont(Styles.font(0, SWT.BOLD));
    centre(gc, timetable.train(column), box, 5);
    gc.setFont(Styles.font(0, SWT.NORMAL));
    for (int row = top; row < bottom; row++) {
      String cell = timetable.cell(row, column);
      gc.setForeground(cell.equals(PassengerTimetable.PASS) ? Styles.MUTED : Styles.INK);
      centre(gc, cell, box, headHeight() + (row - top) * rowHeight + 3);
    }
    if (currentRow >= top && column == selectedColumn()) {
      Rectangle cell = currentCell();
      gc.setForeground(Styles.SECOND_ACCENT);
      gc.setLineWidth(2);
      gc.drawRectangle(cell.x + 1, cell.y + 1, cell.width - 2, cell.height - 2);
      gc.setLineWidth(1);
    }
  }

  private static void centre(GC gc, String text, Rectangle box, int y) {
    Point size = gc.stringExtent(text);
    gc.drawString(text, box.x + Math.max(2, (box.width - size.x) / 2), y, true);
  }
}
