package org.marey.ui.diagram.gestures;

import org.eclipse.draw2d.Cursors;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.tools.AbstractTool;
import org.marey.ui.diagram.scene.Viewport;

/** Drags the chart under the view. A click clears the selection. */
public final class PanTracker extends AbstractTool implements DragTracker {
  private final Viewport viewport;
  private Point last;

  /** For one press. */
  public PanTracker(Viewport viewport) {
    this.viewport = viewport;
  }

  @Override
  protected String getCommandName() {
    return "pan";
  }

  @Override
  protected boolean handleButtonDown(int button) {
    last = button == 3 ? null : getLocation();
    return true;
  }

  @Override
  protected boolean handleDragInProgress() {
    if (last != null) {
      setCursor(Cursors.SIZEALL);
      viewport.scroll(last.x - getLocation().x, last.y - getLocation().y);
      last = getLocation();
    }
    return true;
  }

  @Override
  protected boolean handleButtonUp(int button) {
    if (button == 1 && !movedPastThreshold()) {
      getCurrentViewer().deselectAll();
    }
    return true;
  }
}
