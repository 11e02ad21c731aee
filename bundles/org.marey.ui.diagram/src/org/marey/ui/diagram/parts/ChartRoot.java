package org.marey.ui.diagram.parts;

import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.Layer;
import org.eclipse.draw2d.LayeredPane;
import org.eclipse.draw2d.StackLayout;
import org.eclipse.gef.LayerConstants;
import org.eclipse.gef.editparts.LayerManager;
import org.eclipse.gef.editparts.SimpleRootEditPart;

/**
 * Gives a chart GEF's layers without Draw2d's scrolling, since a chart scrolls by laying itself out
 * anew.
 */
public final class ChartRoot extends SimpleRootEditPart implements LayerManager, LayerConstants {
  @Override
  protected IFigure createFigure() {
    LayeredPane layers = new LayeredPane();
    Layer primary = new Layer();
    primary.setLayoutManager(new StackLayout());
    layers.add(primary, PRIMARY_LAYER);
    layers.add(new Layer(), HANDLE_LAYER);
    Layer feedback = new Layer();
    feedback.setEnabled(false);
    layers.add(feedback, FEEDBACK_LAYER);
    return layers;
  }

  @Override
  public IFigure getLayer(Object key) {
    return ((LayeredPane) getFigure()).getLayer(key);
  }

  @Override
  public IFigure getContentPane() {
    return getLayer(PRIMARY_LAYER);
  }

  @Override
  public Object getModel() {
    return LayerManager.ID;
  }
}
