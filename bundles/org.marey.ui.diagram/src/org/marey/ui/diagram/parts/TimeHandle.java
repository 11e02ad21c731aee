package org.marey.ui.diagram.parts;

import java.util.List;
import org.eclipse.draw2d.Cursors;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.GraphicalEditPart;
import org.eclipse.gef.handles.AbstractHandle;
import org.marey.base.Clock;
import org.marey.diagram.draw.Box;
import org.marey.diagram.draw.Colour;
import org.marey.diagram.traffic.TrainPath;
import org.marey.ui.diagram.change.Grip;
import org.marey.ui.diagram.gestures.TrainTracker;
import org.marey.ui.diagram.paint.ScreenSurface;
import org.marey.ui.diagram.scene.ChartScene;
import org.marey.ui.document.TrainRef;

/**
 * A handle of the selected train is a square for a dwell, a dot for a running time, or an arrow for
 * a turn or a connection.
 */
final class TimeHandle extends AbstractHandle {
  private static final int RADIUS = 4;

  private final ChartScene scene;
  private final Grip grip;
  private final Point centre;

  TimeHandle(GraphicalEditPart owner, ChartScene scene, Grip grip, Point centre) {
    super(
        owner,
        handle ->
            handle.setBounds(
                new Rectangle(centre.x, centre.y, 1, 1).expand(radius(grip), radius(grip))),
        grip.kind() == Grip.Kind.LINK ? Cursors.HAND : Cursors.SIZEWE);
    this.scene = scene;
    this.grip = grip;
    this.centre = centre;
  }

  Point centre() {
    return centre;
  }

  List<String> words() {
    if (grip.kind() == Grip.Kind.LINK) {
      return List.of("Turn or connection", "Drag to the departure of another train");
    }
    return List.of(
        grip.title(path()) + ": " + Clock.formatDuration(grip.value(path())), "Drag to change it");
  }

  @Override
  protected DragTracker createDragTracker() {
    return new TrainTracker(getOwner(), scene, grip);
  }

  @Override
  protected void paintFigure(Graphics graphics) {
    Colour colour = path().colour().towards(Colour.INK, 0.4);
    ScreenSurface.paint(
        graphics,
        surface -> {
          if (grip.kind() == Grip.Kind.DWELL) {
            Box square = ScreenSurface.box(getBounds()).grown(-1);
            surface.box(colour, square);
            surface.box(Colour.PAPER, square.grown(-1));
          } else if (grip.kind() == Grip.Kind.LINK) {
            surface.disc(colour, centre.x + 0.5, centre.y + 0.5, radius(grip));
            surface.polygon(
                Colour.PAPER,
                centre.x - 2,
                centre.y - 3,
                centre.x + 5,
                centre.y + 0.5,
                centre.x - 2,
                centre.y + 4);
          } else {
            surface.disc(Colour.PAPER, centre.x + 0.5, centre.y + 0.5, RADIUS + 0.5);
            surface.disc(colour, centre.x + 0.5, centre.y + 0.5, RADIUS - 0.75);
          }
        });
  }

  private static int radius(Grip grip) {
    return grip.kind() == Grip.Kind.LINK ? RADIUS + 3 : RADIUS;
  }

  private TrainPath path() {
    return scene.path((TrainRef) getOwner().getModel());
  }
}
