package org.marey.ui.diagram.page;

import java.util.function.BooleanSupplier;
import org.eclipse.jface.action.Action;

/** This action of a menu, a bar or a key is enabled, and runs, only while its condition holds. */
public final class ConditionalAction extends Action {
  private final BooleanSupplier possible;
  private final Runnable work;

  /** One that is possible at times. */
  public ConditionalAction(String text, BooleanSupplier possible, Runnable work) {
    super(text);
    this.possible = possible;
    this.work = work;
  }

  /** One that is always possible. */
  public ConditionalAction(String text, Runnable work) {
    this(text, () -> true, work);
  }

  /** Makes it a switch, which is now on or off. */
  public ConditionalAction checked(boolean on) {
    setChecked(on);
    return this;
  }

  /** Gives it an icon and a tooltip. */
  public ConditionalAction with(String icon, String tip) {
    setImageDescriptor(Icons.named(icon));
    setToolTipText(tip);
    return this;
  }

  /** Enables it if it is possible now. */
  public ConditionalAction refreshed() {
    setEnabled(possible.getAsBoolean());
    return this;
  }

  @Override
  public void run() {
    if (possible.getAsBoolean()) {
      work.run();
    }
  }
}
