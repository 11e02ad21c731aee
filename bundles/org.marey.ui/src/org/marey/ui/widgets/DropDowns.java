package org.marey.ui.widgets;

import java.util.Arrays;
import org.eclipse.swt.widgets.Combo;

/**
 * Changes a page's drop-down lists. GTK leaves no control with the focus when the list that has it
 * is refilled or disabled, and then no key reaches the workbench. So the page takes it first.
 */
public final class DropDowns {
  private DropDowns() {}

  /** Does nothing if these are its items already. */
  public static void refill(Combo list, String... items) {
    if (!Arrays.equals(list.getItems(), items)) {
      yieldFocus(list);
      list.setItems(items);
    }
  }

  /** In place of {@link Combo#setEnabled}. */
  public static void enable(Combo list, boolean enabled) {
    if (!enabled) {
      yieldFocus(list);
    }
    list.setEnabled(enabled);
  }

  private static void yieldFocus(Combo list) {
    if (list.isFocusControl()) {
      Actions.window().getActivePage().getActivePart().setFocus();
    }
  }
}
