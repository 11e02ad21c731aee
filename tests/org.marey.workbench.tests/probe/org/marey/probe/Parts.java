package org.marey.probe;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.gef.GraphicalEditPart;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.gef.LayerConstants;
import org.eclipse.gef.editparts.LayerManager;
import org.eclipse.gef.palette.ToolEntry;
import org.eclipse.ui.IEditorPart;
import org.marey.ui.document.TrainRef;
import org.marey.ui.editor.PlanEditor;
import org.marey.ui.editor.PlanEditors;

/** Finds things in the GEF viewer of the page on top, by asking it what lies at a point. */
final class Parts {
  private Parts() {}

  /** Null while the editor is being built. */
  static GraphicalViewer viewer() {
    return PlanEditors.activeEditor().map(PlanEditor::getSelectedPage).orElse(null)
            instanceof IEditorPart page
        ? page.getAdapter(GraphicalViewer.class)
        : null;
  }

  /** Where a press takes hold of the model's part, from a share of the way down its figure on. */
  static String find(Object model, double share) {
    Point point = point(model, share);
    return point == null ? "" : onScreen(viewer(), new Rectangle(point.x, point.y, 0, 0));
  }

  static Point point(Object model, double share) {
    GraphicalViewer viewer = viewer();
    if (viewer == null
        || !(viewer.getEditPartRegistry().get(model) instanceof GraphicalEditPart part)) {
      return null;
    }
    Rectangle bounds = absolute(part.getFigure());
    // A thick figure is taken a little inside its upper edge.
    Point first = null;
    for (int y = bounds.y + (int) (share * bounds.height); y < bounds.bottom(); y++) {
      int row = y;
      int[] hits =
          IntStream.range(bounds.x, bounds.right())
              .filter(x -> viewer.findObjectAt(new Point(x, row)) == part)
              .toArray();
      boolean clear =
          IntStream.of(hits).allMatch(x -> viewer.findHandleAt(new Point(x, row)) == null);
      Point point = hits.length > 0 && clear ? new Point(hits[hits.length / 2], y) : null;
      if (point == null || first == null) {
        first = point;
      } else if (y - first.y >= 6) {
        return point;
      }
    }
    return null;
  }

  static boolean drawsTrains() {
    return viewer() != null && !viewer().getContents().getChildren().isEmpty();
  }

  /** In pixels, without rulers and legend. The chart's classes are not exported to the probe. */
  static String plotArea() {
    try {
      Object plot = get(get(viewer().getContents().getModel(), "view"), "plot");
      return Long.toString(Math.round((Double) get(plot, "width") * (Double) get(plot, "height")));
    } catch (ReflectiveOperationException fault) {
      throw new IllegalStateException(fault);
    }
  }

  private static Object get(Object owner, String method) throws ReflectiveOperationException {
    return owner.getClass().getMethod(method).invoke(owner);
  }

  /** A negative index counts from the end. */
  static String handle(int place) {
    List<?> handles = layer(LayerConstants.HANDLE_LAYER).getChildren();
    int index = place < 0 ? handles.size() + place : place;
    return index >= 0 && index < handles.size()
        ? onScreen(viewer(), absolute((IFigure) handles.get(index)))
        : "";
  }

  /** The handles give way to the read-out of a gesture, and not to a tooltip. */
  static boolean showsReadOut() {
    return !layer(LayerConstants.HANDLE_LAYER).isVisible();
  }

  /** A point on one of the paths that an answer offers. */
  static String offer() {
    List<?> parts = viewer().getContents().getChildren();
    return parts.stream()
        .map(part -> ((GraphicalEditPart) part).getModel())
        .filter(model -> !(model instanceof TrainRef))
        .map(model -> find(model, 0.1))
        .filter(place -> !place.isEmpty())
        .findFirst()
        .orElse("");
  }

  static String tool(String label) {
    GraphicalViewer palette = viewer().getEditDomain().getPaletteViewer();
    Map<?, ?> parts = palette.getEditPartRegistry();
    return parts.entrySet().stream()
        .filter(entry -> entry.getKey() instanceof ToolEntry tool && tool.getLabel().equals(label))
        .map(
            entry ->
                onScreen(palette, absolute(((GraphicalEditPart) entry.getValue()).getFigure())))
        .findFirst()
        .orElse("");
  }

  private static IFigure layer(String name) {
    return LayerManager.Helper.find(viewer().getContents()).getLayer(name);
  }

  private static Rectangle absolute(IFigure figure) {
    Rectangle bounds = figure.getBounds().getCopy();
    figure.translateToAbsolute(bounds);
    return bounds;
  }

  private static String onScreen(GraphicalViewer viewer, Rectangle bounds) {
    return Widgets.middle(
        viewer.getControl(),
        new org.eclipse.swt.graphics.Rectangle(bounds.x, bounds.y, bounds.width, bounds.height));
  }
}
