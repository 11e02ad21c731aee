package org.marey.ui.map;

import java.util.function.Consumer;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.Request;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.eclipse.gef.tools.SelectEditPartTracker;
import org.marey.model.Station;

/**
 * This is the edit part of a station or a section on the map. Its figure paints from the scene, so
 * it holds no state but its bounds.
 */
abstract class MapItemPart extends AbstractGraphicalEditPart {
  final MapScene scene;
  private final Consumer<Object> opener;

  /** The opener gets the model on a double click. */
  MapItemPart(Object model, MapScene scene, Consumer<Object> opener) {
    this.scene = scene;
    this.opener = opener;
    setModel(model);
  }

  /** The station that it stands for in the document's selection. */
  abstract Station row();

  abstract Rectangle bounds();

  abstract boolean isAt(MapPoint pixel);

  abstract void paint(Graphics graphics);

  abstract String tip();

  @Override
  public DragTracker getDragTracker(Request request) {
    return new SelectEditPartTracker(this);
  }

  @Override
  public void performRequest(Request request) {
    if (REQ_OPEN.equals(request.getType())) {
      opener.accept(getModel());
    }
  }

  @Override
  public void setSelected(int state) {
    super.setSelected(state);
    getFigure().repaint();
  }

  @Override
  protected IFigure createFigure() {
    return new Figure() {
      @Override
      public boolean containsPoint(int x, int y) {
        return super.containsPoint(x, y) && isAt(new MapPoint(x, y));
      }

      @Override
      protected void paintFigure(Graphics graphics) {
        MapItemPart.this.paint(graphics);
      }
    };
  }

  @Override
  protected void createEditPolicies() {}
}
