package org.marey.ui.diagram.parts;

import org.eclipse.draw2d.Cursors;
import org.eclipse.draw2d.IFigure;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.Request;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.marey.ui.diagram.overlay.Overlay.Ghost;
import org.marey.ui.diagram.page.ClickTracker;
import org.marey.ui.diagram.scene.ChartScene;
import org.marey.ui.diagram.scene.PathFigure;

/** This is the edit part of a path that an answer offers. A click takes the path. */
final class GhostPart extends AbstractGraphicalEditPart {
  private final ChartScene scene;
  private final Ghost ghost;

  GhostPart(ChartScene scene, Ghost ghost) {
    this.scene = scene;
    this.ghost = ghost;
    setModel(ghost);
  }

  @Override
  public DragTracker getDragTracker(Request request) {
    return new ClickTracker(ghost.take());
  }

  @Override
  protected IFigure createFigure() {
    PathFigure figure = new PathFigure(scene, ghost.schedule(), ghost.train());
    figure.setCursor(Cursors.HAND);
    return figure;
  }

  /** It is neither selected nor edited. */
  @Override
  protected void createEditPolicies() {}
}
