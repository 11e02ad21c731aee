package org.marey.ui.diagram.parts;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.eclipse.draw2d.IFigure;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.EditPolicy;
import org.eclipse.gef.Request;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.eclipse.gef.requests.SelectionRequest;
import org.marey.diagram.TimeDistanceChart;
import org.marey.ui.diagram.gestures.BandTool;
import org.marey.ui.diagram.gestures.PanTracker;
import org.marey.ui.diagram.overlay.Overlay.Ghost;
import org.marey.ui.diagram.scene.ChartFigure;
import org.marey.ui.diagram.scene.ChartScene;
import org.marey.ui.document.TrainRef;

/** This is the edit part of a whole chart, with a child for each train and each path on offer. */
public final class ChartPart extends AbstractGraphicalEditPart {
  private final ChartScene scene;
  private final EditPolicy dragPolicy;
  private final Supplier<String> emptyHint;
  private boolean changing;

  /** The policy says what dragging a train means on this chart. */
  public ChartPart(ChartScene scene, EditPolicy dragPolicy, Supplier<String> emptyHint) {
    this.scene = scene;
    this.dragPolicy = dragPolicy;
    this.emptyHint = emptyHint;
    setModel(scene);
    scene.viewport().addListener(this::place);
  }

  /**
   * Changes the scene, and then follows it. In between, parts may stand for trains that are gone.
   */
  public void refresh(Runnable change) {
    changing = true;
    try {
      change.run();
      refreshChildren();
    } finally {
      changing = false;
    }
    place();
  }

  @Override
  public void deactivate() {
    ((ChartFigure) getFigure()).release();
    super.deactivate();
  }

  private void place() {
    if (changing) {
      return;
    }
    ((ChartFigure) getFigure()).refresh();
    List<?> selected = getViewer().getSelectedEditParts();
    selected.forEach(part -> ((TrainPart) part).placeHandles());
  }

  /** A drag on the empty chart pans; with Shift or Ctrl it selects. */
  @Override
  public DragTracker getDragTracker(Request request) {
    return request instanceof SelectionRequest press
            && (press.isShiftKeyPressed() || press.isControlKeyPressed())
        ? new BandTool()
        : new PanTracker(scene.viewport());
  }

  @Override
  protected IFigure createFigure() {
    return new ChartFigure(scene, emptyHint);
  }

  @Override
  protected void createEditPolicies() {
    installEditPolicy(EditPolicy.LAYOUT_ROLE, dragPolicy);
  }

  @Override
  protected List<Object> getModelChildren() {
    List<Object> children = new ArrayList<>(scene.trains());
    if (scene.isReady() && scene.chart() instanceof TimeDistanceChart) {
      children.addAll(scene.ghosts());
    }
    return children;
  }

  @Override
  protected EditPart createChild(Object model) {
    return model instanceof Ghost ghost
        ? new GhostPart(scene, ghost)
        : new TrainPart(scene, (TrainRef) model);
  }
}
