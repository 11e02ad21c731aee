package org.marey.ui.diagram.page;

import org.eclipse.gef.DefaultEditDomain;
import org.eclipse.gef.EditPartViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.MouseEvent;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.IEditorPart;

/**
 * Gives the tools each gesture as move, press, drag and release, however late it arrives.
 *
 * <p>GEF's tools work out their command as the pointer moves. On GTK a busy workbench misses moves,
 * or gets them with the buttons as they are by then. Only presses and releases are exact.
 */
final class OrderedGestureDomain extends DefaultEditDomain {
  /** The latest event of the gesture; null while no button is held. */
  private MouseEvent held;

  private boolean releaseDue;

  OrderedGestureDomain(IEditorPart page) {
    super(page);
  }

  @Override
  public void mouseDown(MouseEvent press, EditPartViewer viewer) {
    if ((press.stateMask & SWT.BUTTON_MASK) == 0) {
      super.mouseMove(motion(press, 0), viewer);
    }
    held = press;
    releaseDue = false;
    super.mouseDown(press, viewer);
  }

  @Override
  public void mouseDrag(MouseEvent drag, EditPartViewer viewer) {
    if (held == null) {
      super.mouseMove(motion(drag, 0), viewer);
    } else {
      held = drag;
      super.mouseDrag(drag, viewer);
    }
  }

  @Override
  public void mouseMove(MouseEvent move, EditPartViewer viewer) {
    if (held != null && !releaseDue) {
      // Its release comes next, unless a menu has taken that: then the next move ends the gesture.
      releaseDue = true;
    } else {
      held = null;
      super.mouseMove(move, viewer);
    }
  }

  @Override
  public void mouseUp(MouseEvent release, EditPartViewer viewer) {
    if (held != null && (held.x != release.x || held.y != release.y)) {
      super.mouseDrag(motion(release, release.stateMask & SWT.BUTTON_MASK), viewer);
    }
    held = null;
    super.mouseUp(release, viewer);
  }

  /** A move to where the event was, with its keys and these buttons. */
  private static MouseEvent motion(MouseEvent at, int buttons) {
    Event event = new Event();
    event.widget = at.widget;
    event.display = at.display;
    event.time = at.time;
    event.x = at.x;
    event.y = at.y;
    event.stateMask = at.stateMask & ~SWT.BUTTON_MASK | buttons;
    return new MouseEvent(event);
  }
}
