package org.marey.ui.diagram.parts;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.GraphicalEditPart;
import org.eclipse.gef.editpolicies.SelectionHandlesEditPolicy;
import org.marey.diagram.TimeDistanceChart;
import org.marey.diagram.View;
import org.marey.diagram.traffic.TrainPath;
import org.marey.ui.diagram.change.Grip;
import org.marey.ui.diagram.scene.ChartScene;
import org.marey.ui.diagram.scene.PathFigure;
import org.marey.ui.document.TrainRef;

/**
 * Draws a selected train strong, and gives the one selected last a handle for each dwell and
 * running time, and one for links. Handles that would leave no path to take hold of wait for a
 * deeper zoom.
 */
final class HandlesPolicy extends SelectionHandlesEditPolicy {
  private static final int SPACING = 15;

  private final ChartScene scene;
  private final TrainRef train;

  HandlesPolicy(ChartScene scene, TrainRef train) {
    this.scene = scene;
    this.train = train;
  }

  void place() {
    if (getHost().getSelected() == EditPart.SELECTED_PRIMARY) {
      addSelectionHandles();
    }
  }

  @Override
  protected void showPrimarySelection() {
    ((PathFigure) getHostFigure()).setSelected(true);
    addSelectionHandles();
  }

  @Override
  protected void showSelection() {
    ((PathFigure) getHostFigure()).setSelected(true);
    removeSelectionHandles();
  }

  @Override
  protected void hideSelection() {
    ((PathFigure) getHostFigure()).setSelected(false);
    removeSelectionHandles();
  }

  @Override
  protected List<TimeHandle> createSelectionHandles() {
    List<TimeHandle> shown = new ArrayList<>();
    TrainPath path = scene.path(train);
    if (path == null || !(scene.chart() instanceof TimeDistanceChart chart)) {
      return shown;
    }
    // Where there is no room for all, stops come before passes, and those before runs.
    for (boolean stops : new boolean[] {true, false}) {
      for (int call = 0; call < path.calls(); call++) {
        if (stops == path.limits(call).maxDwell() > 0) {
          int time = call == 0 ? path.arrival(0) : path.departure(call);
          offer(shown, new Grip(Grip.Kind.DWELL, call), time, chart.place(path, call));
        }
      }
    }
    for (int call = 1; call < path.calls(); call++) {
      offer(
          shown,
          new Grip(Grip.Kind.RUN, call),
          (path.departure(call - 1) + (double) path.arrival(call)) / 2,
          path.runsOnRoute(call) ? (path.place(call - 1) + path.place(call)) / 2 : Double.NaN);
    }
    View view = scene.view();
    int last = path.lastShown();
    Point end =
        new Point(
            (int) view.x(path.departure(last)) + SPACING,
            (int) Math.round(view.y(path.place(last))));
    if (view.plot().contains(end.x, end.y)) {
      shown.add(
          new TimeHandle(
              (GraphicalEditPart) getHost(), scene, new Grip(Grip.Kind.LINK, last), end));
    }
    return shown;
  }

  private void offer(List<TimeHandle> shown, Grip grip, double time, double place) {
    View view = scene.view();
    if (view.plot().grown(-3).contains(view.x(time), view.y(place))) {
      Point centre = new Point((int) Math.round(view.x(time)), (int) Math.round(view.y(place)));
      if (shown.stream().allMatch(other -> other.centre().getDistance(centre) >= SPACING)) {
        shown.add(new TimeHandle((GraphicalEditPart) getHost(), scene, grip, centre));
      }
    }
  }
}
