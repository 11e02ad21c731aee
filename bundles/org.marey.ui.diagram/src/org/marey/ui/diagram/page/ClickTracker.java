package org.marey.ui.diagram.page;

import org.eclipse.draw2d.Cursors;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.tools.AbstractTool;

/** Runs a piece of work when a press ends as a click, and not as a drag. */
public final class ClickTracker extends AbstractTool implements DragTracker {
  private final Runnable click;

  /** The click runs when the button comes up. */
  public ClickTracker(Runnable click) {
    this.click = click;
    setDefaultCursor(Cursors.HAND);
  }

  @Override
  protected String getCommandName() {
    return "click";
  }

  @Override
  protected boolean handleButtonUp(int button) {
    if (button == 1 && !movedPastThreshold()) {
      click.run();
    }
    return true;
  }
}
