package org.marey.ui.diagram.parts;

import org.eclipse.draw2d.Cursors;
import org.eclipse.draw2d.IFigure;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.EditPolicy;
import org.eclipse.gef.Request;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.eclipse.gef.requests.SelectionRequest;
import org.marey.ui.diagram.change.Grip;
import org.marey.ui.diagram.gestures.PanTracker;
import org.marey.ui.diagram.gestures.TrainTracker;
import org.marey.ui.diagram.scene.ChartScene;
import org.marey.ui.diagram.scene.PathFigure;
import org.marey.ui.document.TrainRef;

/** This is the edit part of one train, single or of a series. */
final class TrainPart extends AbstractGraphicalEditPart {
  private final ChartScene scene;
  private final TrainRef train;
  private final HandlesPolicy handles;

  TrainPart(ChartScene scene, TrainRef train) {
    this.scene = scene;
    this.train = train;
    handles = new HandlesPolicy(scene, train);
    setModel(train);
  }

  @Override
  public DragTracker getDragTracker(Request request) {
    return request instanceof SelectionRequest press && press.getLastButtonPressed() == 2
        ? new PanTracker(scene.viewport())
        : new TrainTracker(this, scene, Grip.TRAIN);
  }

  @Override
  protected IFigure createFigure() {
    PathFigure figure = new PathFigure(scene, () -> scene.path(train));
    figure.setCursor(Cursors.HAND);
    return figure;
  }

  @Override
  protected void createEditPolicies() {
    installEditPolicy(EditPolicy.SELECTION_FEEDBACK_ROLE, handles);
  }

  void placeHandles() {
    handles.place();
  }
}
