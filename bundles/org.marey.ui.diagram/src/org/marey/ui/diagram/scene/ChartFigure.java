package org.marey.ui.diagram.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.TreeSearch;
import org.eclipse.draw2d.geometry.Rectangle;
import org.marey.diagram.Chart;
import org.marey.diagram.Emphasis;
import org.marey.diagram.Symbols;
import org.marey.diagram.TimeDistanceChart;
import org.marey.diagram.View;
import org.marey.diagram.draw.Box;
import org.marey.diagram.draw.Colour;
import org.marey.diagram.draw.Lettering;
import org.marey.diagram.draw.Surface;
import org.marey.diagram.traffic.DrawnLink;
import org.marey.diagram.traffic.Mark;
import org.marey.diagram.traffic.TrainPath;
import org.marey.solver.snapshot.Schedule;
import org.marey.ui.diagram.paint.ScreenSurface;

/** Paints the grid under the trains' figures, and the names, marks and rulers above them. */
public final class ChartFigure extends Figure {
  private static final Lettering HINT = new Lettering(13, false, Colour.PENCIL);

  private final ChartScene scene;
  private final Supplier<String> emptyHint;
  private final HairlinePicture hairlines;
  private Chart proposed;
  private List<Mark> marksOfMoving = List.of();
  private List<DrawnLink> movingLinks = List.of();
  private Set<TrainPath.Id> moving = Set.of();

  /** The hint is shown while there are no trains. */
  public ChartFigure(ChartScene scene, Supplier<String> emptyHint) {
    this.scene = scene;
    hairlines = new HairlinePicture(scene);
    this.emptyHint = emptyHint;
  }

  /** Lays the trains out for the scene and its view as they are now. */
  public void refresh() {
    hairlines.forget();
    paths().forEach(PathFigure::place);
    repaint();
  }

  /** Frees what it holds of the window system. */
  public void release() {
    hairlines.forget();
  }

  /** Shows the named trains as these schedules have them, and returns their conflicts there. */
  public List<Mark> preview(List<Schedule> schedules, Set<TrainPath.Id> trains) {
    repaintMoving();
    moving = trains;
    proposed = trains.isEmpty() ? null : scene.chartWith(schedules, trains);
    marksOfMoving =
        proposed == null
            ? List.of()
            : proposed.traffic().marks().stream().filter(mark -> mark.involves(moving)).toList();
    movingLinks =
        proposed instanceof TimeDistanceChart
            ? proposed.traffic().links().stream()
                .filter(link -> isMoving(link.from()) || isMoving(link.to()))
                .toList()
            : List.of();
    repaintMoving();
    return proposed == null ? List.of() : proposed.traffic().conflictsOf(moving);
  }

  /** Of the trains within reach of the point, the nearest. */
  @Override
  protected IFigure findDescendantAtExcluding(int x, int y, TreeSearch search) {
    PathFigure nearest = null;
    for (PathFigure path : paths()) {
      if (path.containsPoint(x, y)
          && !search.prune(path)
          && search.accept(path)
          && (nearest == null || remoteness(path, x, y) <= remoteness(nearest, x, y))) {
        nearest = path;
      }
    }
    return nearest;
  }

  @Override
  protected void paintFigure(Graphics graphics) {
    if (scene.isReady() && hairlines.paint(graphics)) {
      return;
    }
    ScreenSurface.paint(
        graphics,
        surface -> {
          surface.box(Colour.PAPER, ScreenSurface.box(getBounds()));
          if (scene.isReady()) {
            surface.clipped(scene.view().plot(), () -> paintUnder(surface, scene.view()));
          }
        });
  }

  @Override
  protected void paintChildren(Graphics graphics) {
    Rectangle damage = graphics.getClip(new Rectangle());
    List<PathFigure> seen = new ArrayList<>(paths());
    seen.removeIf(path -> path.getBounds().isEmpty() || !path.intersects(damage));
    seen.removeIf(path -> hairlines.isShown() && !path.isOnTop());
    seen.sort((one, other) -> Boolean.compare(one.isOnTop(), other.isOnTop()));
    graphics.pushState();
    graphics.clipRect(ScreenSurface.pixels(scene.view().plot()));
    seen.forEach(path -> path.paint(graphics));
    graphics.popState();
  }

  @Override
  protected void paintBorder(Graphics graphics) {
    if (scene.isReady()) {
      ScreenSurface.paint(
          graphics,
          surface -> {
            View view = scene.view();
            surface.clipped(view.plot(), () -> paintOver(surface, view));
            scene.sheet().paintTrim(surface, scene.viewport().area(), view, scene.legend());
          });
    }
  }

  boolean isMoving(TrainPath path) {
    return moving.contains(path.id());
  }

  private void paintUnder(Surface surface, View view) {
    scene.chart().paintGround(surface, view);
    scene.sheet().paintCompared(surface, view);
    if (scene.everything().paths().isEmpty()) {
      Box plot = view.plot();
      double x = plot.x() + (plot.width() - surface.width(HINT, emptyHint.get())) / 2;
      surface.text(HINT, emptyHint.get(), x, plot.y() + plot.height() * 0.44, 0);
    }
  }

  private void paintOver(Surface surface, View view) {
    scene.names().forEach(name -> name.paint(surface));
    movingPaths().forEach(path -> proposed.paintTrain(surface, view, path, Emphasis.STRONG));
    TimeDistanceChart.paintLinks(surface, view, movingLinks);
    MarkedTimePainter.paint(surface, scene);
    Symbols.paintMarks(surface, view, proposed != null ? proposed : scene.chart());
  }

  /** A drag repaints only the paths that it moves, and their marks. */
  private void repaintMoving() {
    if (proposed == null) {
      return;
    }
    View view = scene.view();
    for (TrainPath path : movingPaths()) {
      repaintInPlot(proposed.bounds(view, path));
    }
    movingLinks.forEach(link -> repaintInPlot(TimeDistanceChart.bounds(view, link)));
    for (Mark mark : marksOfMoving) {
      Box sign = Symbols.around(view.x(mark.time()), view.y(proposed.place(mark)));
      repaintInPlot(sign.grown(2 * Symbols.RADIUS));
    }
  }

  private void repaintInPlot(Box box) {
    repaint(PathFigure.pixelsInPlot(scene, box));
  }

  private List<TrainPath> movingPaths() {
    return proposed == null
        ? List.of()
        : proposed.traffic().paths().stream().filter(this::isMoving).toList();
  }

  /** Where paths run together, the one on top is meant. */
  private static double remoteness(PathFigure path, int x, int y) {
    return path.distance(x, y) - (path.isOnTop() ? 2 : 0);
  }

  private List<PathFigure> paths() {
    List<?> children = getChildren();
    return children.stream().map(PathFigure.class::cast).toList();
  }
}
