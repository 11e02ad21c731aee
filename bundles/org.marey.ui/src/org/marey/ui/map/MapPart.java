package org.marey.ui.map;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.FigureUtilities;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.Request;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.eclipse.gef.tools.SimpleDragTracker;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.marey.model.Station;
import org.marey.ui.widgets.Styles;

/**
 * This is the edit part of the whole map: it fits, zooms and pans the scene, and paints what lies
 * under and over its items.
 */
final class MapPart extends AbstractGraphicalEditPart {
  private static final int MOST_NAME_ROOM = 110;

  /** Among stations that are closer than this, nobody could tell whose a name is. */
  private static final int LEAST_ROOM = 7;

  private final MapScene scene;
  private final Consumer<Object> opener;
  private final Map<List<Object>, Integer> widths = new HashMap<>();
  private List<NameLayout.Name> names = List.of();
  private boolean fitted = true;
  private double fittedScale;
  private Station anchor;
  private MapPoint pointer;

  MapPart(MapScene scene, Consumer<Object> opener) {
    this.scene = scene;
    this.opener = opener;
    setModel(scene);
  }

  /** Shows the whole network, now and after each change, until the user zooms or pans. */
  void fit() {
    fitted = true;
    arrange();
  }

  void zoom(double factor, MapPoint pixel) {
    show(scene.projection.zoomed(factor, pixel));
    if (scene.projection.across() <= fittedScale * 1.001) {
      fit();
    }
  }

  /**
   * A line from a station to the pointer, while a tool waits for its second click; null for none.
   */
  void showRubberBand(Station from, MapPoint to) {
    anchor = from;
    pointer = to;
    getFigure().repaint();
  }

  @Override
  public DragTracker getDragTracker(Request request) {
    Projection before = scene.projection;
    return new SimpleDragTracker() {
      @Override
      protected boolean handleButtonDown(int button) {
        getViewer().deselectAll();
        return super.handleButtonDown(button);
      }

      @Override
      protected boolean handleDragInProgress() {
        Dimension moved = getDragMoveDelta();
        show(before.showing(new MapPoint(0, 0), before.origin().plus(moved.width, moved.height)));
        return true;
      }

      @Override
      protected String getCommandName() {
        return "pan";
      }
    };
  }

  @Override
  public void refresh() {
    super.refresh();
    arrange();
  }

  @Override
  protected IFigure createFigure() {
    Figure figure =
        new Figure() {
          @Override
          protected void paintClientArea(Graphics graphics) {
            graphics.setAntialias(SWT.ON);
            graphics.pushState();
            items()
                .filter(SectionPart.class::isInstance)
                .filter(part -> part.getFigure().intersects(graphics.getClip(new Rectangle())))
                .forEach(part -> ((SectionPart) part).paintBand(graphics));
            graphics.restoreState();
            paintChildren(graphics);
            paintOver(graphics);
            graphics.popState();
          }
        };
    figure.setOpaque(true);
    figure.setBackgroundColor(Styles.PAPER);
    figure.setPreferredSize(1, 1);
    figure.addFigureListener(moved -> arrange());
    return figure;
  }

  @Override
  protected List<Object> getModelChildren() {
    return Stream.<Object>concat(scene.graph.sections.stream(), scene.graph.places.stream())
        .toList();
  }

  @Override
  protected EditPart createChild(Object model) {
    return model instanceof Station place
        ? new PlacePart(place, scene, opener)
        : new SectionPart((MapSection) model, scene, opener);
  }

  @Override
  protected void createEditPolicies() {}

  private void show(Projection projection) {
    fitted = false;
    scene.projection = projection;
    arrange();
  }

  private void arrange() {
    int width = getFigure().getSize().width;
    int height = Math.max(0, getFigure().getSize().height - MapLegend.HEIGHT);
    boolean schematic = scene.schematic;
    int usualName = (int) scene.graph.places.stream().mapToInt(this::width).average().orElse(0);
    if (fitted || scene.projection.schematic() != schematic) {
      scene.projection = Projection.fitting(scene.spots(), schematic, width, height, 0);
      if (isSlanted(usualName)) {
        scene.projection =
            Projection.fitting(
                scene.spots(), true, width, height, Math.min(MOST_NAME_ROOM, usualName) / 2);
      }
      fittedScale = scene.projection.across();
    }
    items().forEach(part -> part.getFigure().setBounds(part.bounds()));
    NameLayout layout =
        new NameLayout(width, height, FigureUtilities.getFontMetrics(font(true)).getHeight());
    for (MapSection section : scene.graph.sections) {
      List<MapPoint> path = scene.path(section);
      IntStream.range(1, path.size())
          .forEach(corner -> layout.avoid(path.get(corner - 1), path.get(corner)));
    }
    scene.graph.places.stream().filter(scene::isMain).map(scene::onScreen).forEach(layout::reserve);
    boolean slanted = isSlanted(usualName);
    names =
        scene.graph.places.stream()
            .filter(place -> scene.isMain(place) || scene.room(place) >= LEAST_ROOM)
            .sorted(
                Comparator.comparing((Station place) -> !scene.isMain(place))
                    .thenComparing(place -> -2 * place.getTracks() - place.getSharedTracks()))
            .flatMap(
                place ->
                    layout
                        .place(
                            place.getName(),
                            scene.isMain(place),
                            width(place),
                            scene.onScreen(place),
                            slanted)
                        .stream())
            .toList();
    getFigure().repaint();
  }

  /** Names slant where they are wider than a column, and rows of them fit that way. */
  private boolean isSlanted(int usualName) {
    return scene.schematic
        && scene.projection.column() < usualName + 10
        && scene.projection.row() > usualName / 2.0;
  }

  private void paintOver(Graphics graphics) {
    items()
        .filter(SectionPart.class::isInstance)
        .forEach(part -> ((SectionPart) part).paintShare(graphics));
    for (NameLayout.Name name : names) {
      graphics.pushState();
      graphics.setForegroundColor(Styles.INK);
      graphics.setFont(font(name.strong()));
      graphics.translate(name.corner().point());
      if (name.slanted()) {
        graphics.rotate(NameLayout.SLANT);
      }
      if (name.overTrack()) {
        graphics.setBackgroundColor(Styles.PAPER);
        graphics.fillString(name.text(), 0, 0);
      } else {
        graphics.drawString(name.text(), 0, 0);
      }
      graphics.popState();
    }
    if (anchor != null && scene.graph.places.contains(anchor)) {
      MapStrokes.stroke(
          graphics, List.of(scene.onScreen(anchor), pointer), Styles.SECOND_ACCENT, 2);
      MapStrokes.disc(graphics, scene.onScreen(anchor), 5, Styles.SECOND_ACCENT);
    }
    MapLegend.paint(graphics, getFigure().getBounds(), scene);
  }

  private Stream<MapItemPart> items() {
    List<?> parts = getChildren();
    return parts.stream().map(MapItemPart.class::cast);
  }

  private int width(Station place) {
    boolean strong = scene.isMain(place);
    return widths.computeIfAbsent(
        List.of(place.getName(), strong),
        key -> FigureUtilities.getStringExtents(place.getName(), font(strong)).width);
  }

  private static Font font(boolean strong) {
    return Styles.font(-1, strong ? SWT.BOLD : SWT.NORMAL);
  }
}
