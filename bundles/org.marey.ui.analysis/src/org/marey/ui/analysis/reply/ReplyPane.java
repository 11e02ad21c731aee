package org.marey.ui.analysis.reply;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.ACC;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.marey.analysis.answer.AnswerRow;
import org.marey.ui.widgets.Banner;
import org.marey.ui.widgets.Styles;
import org.marey.ui.widgets.TextClipboard;

/** Shows a reply as a list that wraps to any width. Arrows choose a row; Enter does its action. */
public final class ReplyPane extends Canvas {
  private static final int STEP = 24;

  private final BiConsumer<Reply, AnswerRow> onChoice;
  private Reply shown;
  private List<ReplyRow> rows = List.of();
  private int[] tops = {0};
  private int measuredWidth;
  private int chosen = -1;

  /** It tells of each row that the user chooses. */
  public ReplyPane(Composite parent, BiConsumer<Reply, AnswerRow> onChoice) {
    super(parent, SWT.V_SCROLL | SWT.DOUBLE_BUFFERED);
    this.onChoice = onChoice;
    setBackground(Styles.PAPER);
    addListener(SWT.Paint, event -> paint(event.gc));
    addListener(SWT.Resize, event -> measure(false));
    addListener(SWT.MouseDown, this::click);
    addListener(
        SWT.MouseMove,
        event ->
            setCursor(
                actionAt(event) == null ? null : getDisplay().getSystemCursor(SWT.CURSOR_HAND)));
    addListener(SWT.KeyDown, this::press);
    addListener(
        SWT.Traverse,
        event ->
            event.doit =
                event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
    getVerticalBar().addListener(SWT.Selection, event -> redraw());
    getAccessible()
        .addAccessibleListener(
            AccessibleListener.getNameAdapter(
                event ->
                    event.result = rows.isEmpty() ? "" : rows.get(Math.max(0, chosen)).text()));
    setMenu(new Menu(this));
    MenuItem copy = new MenuItem(getMenu(), SWT.PUSH);
    copy.setText("&Copy");
    copy.addListener(SWT.Selection, event -> TextClipboard.put(text()));
  }

  /** From its top. */
  public void show(Reply reply) {
    shown = reply;
    chosen = -1;
    list(reply, new HashMap<>());
    getVerticalBar().setSelection(0);
  }

  /** The rows on show, one a line. */
  public String text() {
    return rows.stream().map(ReplyRow::text).collect(Collectors.joining(System.lineSeparator()));
  }

  /** Where the first row lies whose text starts so. */
  public Optional<Rectangle> rowBounds(String start) {
    return IntStream.range(0, rows.size())
        .filter(index -> rows.get(index).text().replace('\t', ' ').startsWith(start))
        .mapToObj(this::bounds)
        .findFirst();
  }

  /** Whether it has more rows than room. */
  public boolean overflows() {
    return tops[rows.size()] > getClientArea().height;
  }

  private void list(Reply reply, Map<String, Integer> lengths) {
    rows =
        ReplyRow.of(
            reply,
            lengths,
            (section, length) -> {
              lengths.put(section, length);
              list(reply, lengths);
            });
    measure(true);
  }

  private void measure(boolean anew) {
    Rectangle area = getClientArea();
    if (anew || area.width != measuredWidth) {
      measuredWidth = area.width;
      tops = new int[rows.size() + 1];
      GC gc = new GC(this);
      for (int index = 0; index < rows.size(); index++) {
        tops[index + 1] = tops[index] + rows.get(index).height(gc, area.width);
      }
      gc.dispose();
    }
    int page = Math.max(1, area.height);
    int total = Math.max(page, tops[rows.size()]);
    getVerticalBar().setValues(Math.min(scrolled(), total - page), 0, total, page, STEP, page);
    redraw();
  }

  private Rectangle bounds(int index) {
    return new Rectangle(0, tops[index] - scrolled(), measuredWidth, tops[index + 1] - tops[index]);
  }

  private int scrolled() {
    return getVerticalBar().getSelection();
  }

  private int indexAt(int y) {
    int found = Arrays.binarySearch(tops, y + scrolled());
    return found >= 0 ? found : -found - 2;
  }

  private void paint(GC gc) {
    int last = Math.min(rows.size() - 1, indexAt(getClientArea().height));
    for (int index = Math.max(0, indexAt(0)); index <= last; index++) {
      rows.get(index).paint(gc, bounds(index), index == chosen);
    }
  }

  private Banner.Remedy actionAt(Event mouse) {
    int index = indexAt(mouse.y);
    if (index < 0 || index >= rows.size() || rows.get(index).action() == null) {
      return null;
    }
    GC gc = new GC(this);
    Rectangle button = rows.get(index).button(gc, measuredWidth);
    gc.dispose();
    return button.contains(mouse.x, mouse.y + scrolled() - tops[index])
        ? rows.get(index).action()
        : null;
  }

  private void click(Event mouse) {
    if (mouse.button == 1) {
      forceFocus();
      Banner.Remedy action = actionAt(mouse);
      if (action != null) {
        // Later, so that a dialog does not open while the button is still down.
        getDisplay().asyncExec(action.work());
      } else {
        choose(indexAt(mouse.y));
      }
    }
  }

  private void press(Event key) {
    if (key.keyCode == SWT.ARROW_DOWN || key.keyCode == SWT.ARROW_UP) {
      int step = key.keyCode == SWT.ARROW_DOWN ? 1 : -1;
      int next = chosen + step;
      while (next >= 0 && next < rows.size() && rows.get(next).row() == null) {
        next += step;
      }
      choose(next);
      key.doit = false;
    } else if (key.character == SWT.CR && chosen >= 0 && rows.get(chosen).action() != null) {
      rows.get(chosen).action().work().run();
    }
  }

  private void choose(int index) {
    if (index >= 0 && index < rows.size() && rows.get(index).row() != null) {
      chosen = index;
      getVerticalBar()
          .setSelection(
              Math.min(
                  tops[index], Math.max(scrolled(), tops[index + 1] - getClientArea().height)));
      getAccessible().sendEvent(ACC.EVENT_NAME_CHANGED, null);
      redraw();
      onChoice.accept(shown, rows.get(index).row());
    }
  }
}
