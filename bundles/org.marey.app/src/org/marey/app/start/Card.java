package org.marey.app.start;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.marey.ui.widgets.Icon;
import org.marey.ui.widgets.Styles;

/** A card is a large button of the start page: an icon, a title, and a line about it. */
final class Card extends Canvas {
  private static final int WIDTH = 340;
  private static final int PAD = 12;
  private static final int INDENT = 40;

  private final Icon icon;
  private final String title;
  private final String note;
  private boolean hovered;

  Card(Composite parent, Icon icon, String title, String note, Runnable work) {
    super(parent, SWT.DOUBLE_BUFFERED);
    this.icon = icon;
    this.title = title;
    this.note = note;
    GC gc = new GC(this);
    int height = 2 * gc.getFontMetrics().getHeight() + 2 * PAD;
    gc.dispose();
    GridDataFactory.fillDefaults().hint(WIDTH, height).applyTo(this);
    setCursor(getDisplay().getSystemCursor(SWT.CURSOR_HAND));

    getAccessible()
        .addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = title));
    addListener(SWT.Paint, event -> paint(event.gc));
    addListener(SWT.Traverse, event -> event.doit = event.detail != SWT.TRAVERSE_RETURN);
    for (int type : new int[] {SWT.MouseEnter, SWT.MouseExit, SWT.FocusIn, SWT.FocusOut}) {
      addListener(
          type,
          event -> {
            hovered = event.type == SWT.MouseEnter;
            redraw();
          });
    }
    addListener(
        SWT.MouseUp,
        event -> {
          if (event.button == 1 && event.count <= 1 && getClientArea().contains(event.x, event.y)) {
            work.run();
          }
        });
    addListener(
        SWT.KeyDown,
        event -> {
          if (event.character == SWT.CR || event.character == ' ') {
            work.run();
          }
        });
  }

  private void paint(GC gc) {
    Rectangle area = getClientArea();
    gc.setAntialias(SWT.ON);
    gc.setBackground(hovered ? Styles.TINT : Styles.PAPER);
    gc.fillRoundRectangle(0, 0, area.width - 1, area.height - 1, 10, 10);
    gc.setForeground(hovered || isFocusControl() ? Styles.ACCENT : Styles.RULE);
    gc.drawRoundRectangle(0, 0, area.width - 1, area.height - 1, 10, 10);
    gc.drawImage(icon.image(), PAD + 1, (area.height - icon.image().getBounds().height) / 2);
    gc.setForeground(Styles.INK);
    gc.setFont(Styles.font(0, SWT.BOLD));
    gc.drawString(fit(gc, title), INDENT, area.height / 2 - gc.getFontMetrics().getHeight(), true);
    gc.setForeground(Styles.MUTED);
    gc.setFont(Styles.font(-1, SWT.NORMAL));
    String shown = fit(gc, note);
    gc.drawString(shown, INDENT, area.height / 2 + 2, true);
    setToolTipText(shown.equals(note) ? null : Styles.literal(note));
  }

  private String fit(GC gc, String text) {
    String shown = text;
    for (int length = text.length() - 1;
        length > 0 && gc.stringExtent(shown).x > getClientArea().width - INDENT - PAD;
        length--) {
      shown = text.substring(0, length).stripTrailing() + "…";
    }
    return shown;
  }
}
