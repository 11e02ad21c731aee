package org.marey.ui.map;

import org.eclipse.draw2d.Cursors;
import org.eclipse.gef.tools.AbstractTool;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.KeyEvent;
import org.marey.model.Station;

/** This tool of the map acts from one station to another, by two clicks or by a drag. */
final class TwoClickTool extends AbstractTool {
  private static final int DRAG = 12;

  /** What the tool does. */
  interface Work {
    /**
     * Returns the station from which the tool goes on, or null.
     *
     * @param from null for a first click on empty ground
     * @param to null for a click on empty ground
     */
    Station apply(Station from, Station to, MapPoint pixel);
  }

  private final MapPart map;
  private final Work work;
  private final Runnable leave;
  private Station anchor;
  private MapPoint pressed;

  /**
   * Esc and the right button let go of the first station, and without one they run {@code leave}.
   */
  TwoClickTool(MapPart map, Work work, Runnable leave) {
    this.map = map;
    this.work = work;
    this.leave = leave;
    setDefaultCursor(Cursors.CROSS);
    setUnloadWhenFinished(false);
  }

  @Override
  public void deactivate() {
    anchor = null;
    map.showRubberBand(null, null);
    super.deactivate();
  }

  @Override
  protected String getCommandName() {
    return "two clicks";
  }

  @Override
  protected boolean handleButtonDown(int button) {
    pressed = null;
    if (button != 1) {
      letGo();
    } else if (anchor() == null && station() != null) {
      anchor = station();
      pressed = pointer();
    } else {
      click();
    }
    return handleMove();
  }

  @Override
  protected boolean handleButtonUp(int button) {
    if (pressed != null && pressed.distance(pointer()) > DRAG) {
      click();
    }
    pressed = null;
    return handleMove();
  }

  @Override
  protected boolean handleDrag() {
    return handleMove();
  }

  @Override
  protected boolean handleMove() {
    map.showRubberBand(anchor(), pointer());
    return true;
  }

  @Override
  protected boolean handleKeyDown(KeyEvent event) {
    if (event.character == SWT.ESC) {
      letGo();
    }
    return event.character == SWT.ESC;
  }

  private void click() {
    Station to = station();
    anchor = to != null && to == anchor ? null : work.apply(anchor(), to, pointer());
  }

  private void letGo() {
    if (anchor() == null) {
      leave.run();
    }
    anchor = null;
    map.showRubberBand(null, null);
  }

  /** An undo may have taken it off the map. */
  private Station anchor() {
    return map.getViewer().getEditPartRegistry().containsKey(anchor) ? anchor : null;
  }

  private Station station() {
    return map.getViewer().findObjectAt(getLocation()) instanceof PlacePart part
        ? part.row()
        : null;
  }

  private MapPoint pointer() {
    return new MapPoint(getLocation().x, getLocation().y);
  }
}
