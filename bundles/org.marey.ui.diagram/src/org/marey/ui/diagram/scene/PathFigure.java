package org.marey.ui.diagram.scene;

import java.util.function.Supplier;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Rectangle;
import org.marey.diagram.Emphasis;
import org.marey.diagram.draw.Box;
import org.marey.diagram.draw.Colour;
import org.marey.diagram.traffic.TrainPath;
import org.marey.solver.snapshot.Schedule;
import org.marey.ui.diagram.paint.ScreenSurface;

/**
 * Paints one train, or a path on offer. Out of view it has no size, and so costs nothing to paint.
 */
public final class PathFigure extends Figure {
  private static final double REACH = 5;

  private final ChartScene scene;
  private final Supplier<TrainPath> path;
  private final boolean offered;
  private boolean selected;

  /** The supplier gives the train's path in the scene as it is at the time. */
  public PathFigure(ChartScene scene, Supplier<TrainPath> path) {
    this.scene = scene;
    this.path = path;
    offered = false;
  }

  /** A path on offer. */
  public PathFigure(ChartScene scene, Schedule schedule, int train) {
    this.scene = scene;
    path = () -> scene.everything().pathOf(schedule, train, Colour.INK);
    offered = true;
  }

  /** A selected train is drawn strong, above the others. */
  public void setSelected(boolean otherSelected) {
    selected = otherSelected;
    repaint();
  }

  @Override
  public boolean containsPoint(int x, int y) {
    return super.containsPoint(x, y) && distance(x, y) <= REACH;
  }

  @Override
  protected void paintFigure(Graphics graphics) {
    Emphasis emphasis = emphasis();
    ScreenSurface.paint(
        graphics, surface -> scene.chart().paintTrain(surface, scene.view(), path.get(), emphasis));
  }

  boolean isOnTop() {
    return selected || offered || emphasis() == Emphasis.STRONG;
  }

  double distance(int x, int y) {
    return scene.chart().distance(scene.view(), path.get(), x, y);
  }

  void place() {
    setBounds(pixelsInPlot(scene, scene.chart().bounds(scene.view(), path.get())));
  }

  static Rectangle pixelsInPlot(ChartScene scene, Box box) {
    Box plot = scene.view().plot();
    if (!box.meets(plot)) {
      return new Rectangle();
    }
    double x = Math.max(box.x(), plot.x());
    double y = Math.max(box.y(), plot.y());
    return ScreenSurface.pixels(
        new Box(
            x,
            y,
            Math.min(box.right(), plot.right()) - x,
            Math.min(box.bottom(), plot.bottom()) - y));
  }

  private Emphasis emphasis() {
    if (offered || ((ChartFigure) getParent()).isMoving(path.get())) {
      return Emphasis.GHOST;
    }
    return selected ? Emphasis.STRONG : scene.emphasis(path.get());
  }
}
