package org.eclipse.ui.internal;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Cursor;
import org.eclipse.swt.widgets.Display;

/** The workbench has dropped this class, which the flyout palette of GEF 3.2 still calls. */
public final class DragCursors {
  private DragCursors() {}

  /** The cursor while the palette is dragged, the same for every side. */
  public static Cursor getCursor(int side) {
    return Display.getCurrent().getSystemCursor(SWT.CURSOR_SIZEALL);
  }
}
