package org.marey.ui.diagram.page;

import java.util.function.BooleanSupplier;
import org.eclipse.jface.action.Action;

/** Something that a menu, a bar or a key does, whenever it is possible. */
public final class Deed extends Action {
  private final BooleanSupplier possible;
  private final Runnable deed;

  /** One that is possible at times. */
  public Deed(String text, BooleanSupplier possible, Runnable deed) {
    super(text);
    this.possible = possible;
    this.deed = deed;
  }

  /** One that is always possible. */
  public Deed(String text, Runnable deed) {
    this(text, () -> true, deed);
  }

  /** Makes it a switch, which is now on or off. */
  public Deed checked(boolean on) {
    setChecked(on);
    return this;
  }

  /** Gives it an icon and a tooltip. */
  public Deed with(String icon, String tip) {
    setImageDescriptor(Icons.named(icon));
    setToolTipText(tip);
    return this;
  }

  /** Enables it if it is possible now. */
  public Deed refreshed() {
    setEnabled(possible.getAsBoolean());
    return this;
  }

  @Override
  public void run() {
    if (possible.getAsBoolean()) {
      deed.run();
    }
  }
}
