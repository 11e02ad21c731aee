package org.marey.probe;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.MenuItem;

/** Follows which menu item is lit, since SWT cannot be asked. */
final class Menus {
  private String armed = "";

  Menus(Display display) {
    display.addFilter(
        SWT.Arm,
        event ->
            armed = event.widget instanceof MenuItem item ? Widgets.plain(item.getText()) : "");
  }

  /** The text of the item that was lit last. */
  String armed() {
    return armed;
  }
}
