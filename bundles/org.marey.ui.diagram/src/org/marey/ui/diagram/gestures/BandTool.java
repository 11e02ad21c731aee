package org.marey.ui.diagram.gestures;

import java.util.LinkedHashSet;
import java.util.Set;
import org.eclipse.draw2d.Cursors;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.tools.AbstractTool;
import org.marey.diagram.draw.Box;
import org.marey.diagram.draw.Colour;
import org.marey.ui.diagram.paint.ScreenSurface;
import org.marey.ui.diagram.scene.ChartScene;
import org.marey.ui.document.TrainRef;

/**
 * Selects the trains that a rectangle touches; with Shift or Ctrl, adds them. GEF's own marquee
 * goes by bounds, which say little about a slanted path.
 */
public final class BandTool extends AbstractTool implements DragTracker {
  private static final Colour TINT = Colour.ACCENT.withOpacity(0.15);

  private final Figure band =
      new Figure() {
        @Override
        protected void paintFigure(Graphics graphics) {
          ScreenSurface.paint(
              graphics, surface -> surface.box(TINT, ScreenSurface.box(getBounds())));
        }
      };

  /** It returns to the pointer after one use. */
  public BandTool() {
    setDefaultCursor(Cursors.CROSS);
    setUnloadWhenFinished(true);
  }

  @Override
  public void deactivate() {
    erase();
    super.deactivate();
  }

  @Override
  protected String getCommandName() {
    return REQ_SELECTION;
  }

  @Override
  protected boolean handleButtonDown(int button) {
    return button == 1
        && getCurrentViewer().getContents().getModel() instanceof ChartScene
        && stateTransition(STATE_INITIAL, STATE_DRAG_IN_PROGRESS);
  }

  @Override
  protected boolean handleDragInProgress() {
    if (isInState(STATE_DRAG_IN_PROGRESS)) {
      if (band.getParent() == null) {
        addFeedback(band);
      }
      band.setBounds(new Rectangle(getStartLocation(), getLocation()));
    }
    return true;
  }

  @Override
  protected boolean handleButtonUp(int button) {
    if (stateTransition(STATE_DRAG_IN_PROGRESS, STATE_INITIAL)) {
      erase();
      ChartScene scene = (ChartScene) getCurrentViewer().getContents().getModel();
      Box box = ScreenSurface.box(new Rectangle(getStartLocation(), getLocation()));
      Set<TrainRef> trains = new LinkedHashSet<>();
      if (getCurrentInput().isShiftKeyDown() || getCurrentInput().isControlKeyDown()) {
        trains.addAll(scene.document().selection(TrainRef.class));
      }
      scene.chart().inView(scene.view()).stream()
          .filter(path -> scene.chart().touches(scene.view(), path, box))
          .forEach(path -> trains.add(scene.ref(path)));
      scene.document().select(trains, scene);
      if (getDomain().getActiveTool() == this) {
        handleFinished();
      }
    }
    return true;
  }

  private void erase() {
    if (band.getParent() != null) {
      band.getParent().remove(band);
    }
  }
}
