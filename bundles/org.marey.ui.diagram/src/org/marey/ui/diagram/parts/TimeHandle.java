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
import org.marey.ui.diagram.scene.Scene;
import org.marey.ui.document.TrainRef;

/** A square for a dwell, or a dot for a running time. */
final class TimeHandle extends AbstractHandle {
  private static final int RADIUS = 4;

  private final Scene scene;
  private final Grip grip;
  private final Point centre;

  TimeHandle(GraphicalEditPart owner, Scene scene, Grip grip, Point centre) {
    super(
        owner,
        handle -> handle.setBounds(new Rectangle(centre.x, centre.y, 1, 1).expand(RADIUS, RADIUS)),
        Cursors.SIZEWE);
    this.scene = scene;
    this.grip = grip;
    this.centre = centre;
  }

  Point centre() {
    return centre;
  }

  List<String> words() {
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
          } else {
            surface.disc(Colour.PAPER, centre.x + 0.5, centre.y + 0.5, RADIUS + 0.5);
            surface.disc(colour, centre.x + 0.5, centre.y + 0.5, RADIUS - 0.75);
          }
        });
  }

  private TrainPath path() {
    return scene.path((TrainRef) getOwner().getModel());
  }
}
