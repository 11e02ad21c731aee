package org.marey.ui.diagram.gestures;

import org.eclipse.draw2d.Cursors;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.tools.SelectEditPartTracker;
import org.marey.diagram.draw.Box;
import org.marey.ui.diagram.change.Grip;
import org.marey.ui.diagram.scene.ChartScene;
import org.marey.ui.document.TrainRef;

/** Selects a train, and turns a drag on it into requests to the chart. */
public final class TrainTracker extends SelectEditPartTracker {
  /** How much of the way past the plot's edge each move scrolls. */
  private static final double EDGE_SCROLL = 0.3;

  private final ChartScene scene;
  private final Grip grip;
  private final EditPart chart;
  private double startTime;
  private double startPlace;
  private DragRequest request;

  /** For a press on the train or on one of its handles. */
  public TrainTracker(EditPart train, ChartScene scene, Grip grip) {
    super(train);
    this.scene = scene;
    this.grip = grip;
    chart = train.getParent();
    setDefaultCursor(
        grip.equals(Grip.TRAIN) || grip.kind() == Grip.Kind.LINK ? Cursors.HAND : Cursors.SIZEWE);
    setDisabledCursor(Cursors.NO);
  }

  @Override
  public void deactivate() {
    erase();
    super.deactivate();
  }

  @Override
  protected boolean handleButtonDown(int button) {
    startTime = scene.view().time().value(getLocation().x);
    startPlace = scene.view().place().value(getLocation().y);
    return super.handleButtonDown(button);
  }

  @Override
  protected boolean handleDragInProgress() {
    if (isInState(STATE_DRAG_IN_PROGRESS)) {
      Point pointer = getLocation();
      Box plot = scene.view().plot();
      double beyond = Math.min(0, pointer.x - plot.x()) + Math.max(0, pointer.x - plot.right());
      scene.viewport().scroll(beyond * EDGE_SCROLL, 0);
      boolean snaps = !getCurrentInput().isAltKeyDown() && !getCurrentInput().isShiftKeyDown();
      TrainRef train = (TrainRef) getSourceEditPart().getModel();
      request = new DragRequest(train, grip, startTime, startPlace, pointer, snaps);
      chart.showSourceFeedback(request);
      if (getCurrentCommand() == null || grip.kind() == Grip.Kind.LINK) {
        setCurrentCommand(chart.getCommand(request));
      }
    }
    return true;
  }

  @Override
  protected boolean handleButtonUp(int button) {
    if (stateTransition(STATE_DRAG_IN_PROGRESS, STATE_TERMINAL)) {
      // Until now the command has only chosen the cursor.
      setCurrentCommand(chart.getCommand(request));
      erase();
      executeCurrentCommand();
      return true;
    }
    return super.handleButtonUp(button);
  }

  @Override
  protected boolean handleInvalidInput() {
    erase();
    return super.handleInvalidInput();
  }

  private void erase() {
    if (request != null) {
      chart.eraseSourceFeedback(request);
      request = null;
    }
  }
}
