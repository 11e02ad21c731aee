package org.marey.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/** Draws lines or steps over two axes. Series differ in their dashes as well as in colour. */
public final class LineChart {
  private static final List<String> DASHES = List.of("none", "7 3", "2 3", "9 3 2 3");
  private static final int MOST_MARKERS = 30;

  private record Series(String name, List<Point> points, boolean stepped) {}

  private record Level(String name, double value) {}

  private record Plot(
      TickedRange xs, TickedRange ys, double left, double right, double top, double bottom) {
    double x(double value) {
      return left + xs.fraction(value) * (right - left);
    }

    double y(double value) {
      return bottom - ys.fraction(value) * (bottom - top);
    }
  }

  private final String title;
  private final Axis across;
  private final Axis up;
  private final List<Series> series = new ArrayList<>();
  private final List<Level> levels = new ArrayList<>();

  /** Without series. */
  public LineChart(String title, Axis across, Axis up) {
    this.title = title;
    this.across = across;
    this.up = up;
  }

  /** Joins the points with straight lines. Points that are not finite are left out. */
  public LineChart line(String name, List<Point> points) {
    return add(name, points, false);
  }

  /** As {@link #line}, but each value holds until the next. */
  public LineChart steps(String name, List<Point> points) {
    return add(name, points, true);
  }

  /** A thin level line to compare with, such as an optimum. */
  public LineChart level(String name, double value) {
    levels.add(new Level(name, value));
    return this;
  }

  /** An SVG document of that size in pixels, which can also stand inside HTML. */
  public String toSvg(int width, int height) {
    ChartCanvas canvas = new ChartCanvas();
    ChartFrame frame = new ChartFrame(canvas, title, legend(), width);
    double bottom = Math.max(frame.top() + 40, height - ChartFrame.MARGIN - 2 * ChartFrame.ROW);
    double[] heights =
        DoubleStream.concat(values(Point::y), levels.stream().mapToDouble(Level::value)).toArray();
    TickedRange ys = up.scale(heights, (int) (bottom - frame.top()) / 26 + 1);
    double left = ChartFrame.MARGIN + ChartFrame.ROW + ChartFrame.widestLabel(ys) + 8;
    TickedRange xs = ChartFrame.bottomScale(across, values(Point::x).toArray(), width - left - 30);
    Plot plot = new Plot(xs, ys, left, frame.rightEdge(xs), frame.top(), bottom);
    frame.drawBottomAxis(across, xs, left, plot.right(), bottom);
    drawLeftAxis(canvas, plot);
    for (int index = 0; index < levels.size(); index++) {
      drawLevel(canvas, index, left, plot.right(), plot.y(levels.get(index).value()));
    }
    for (int index = 0; index < series.size(); index++) {
      drawSeries(canvas, index, plot);
    }
    return canvas.svg.document(
        title, width, (int) (bottom + ChartFrame.MARGIN + 2 * ChartFrame.ROW));
  }

  private LineChart add(String name, List<Point> points, boolean stepped) {
    List<Point> finite =
        points.stream().filter(point -> Double.isFinite(point.x() + point.y())).toList();
    series.add(new Series(name, finite, stepped));
    return this;
  }

  private DoubleStream values(ToDoubleFunction<Point> coordinate) {
    return series.stream().flatMap(one -> one.points().stream()).mapToDouble(coordinate);
  }

  private List<ChartFrame.Key> legend() {
    List<ChartFrame.Key> keys = new ArrayList<>();
    for (Series one : series) {
      int index = keys.size();
      keys.add(
          new ChartFrame.Key(
              one.name(),
              (canvas, x, y) -> drawPath(canvas, index, x, y, x + ChartFrame.SAMPLE, y)));
    }
    for (Level level : levels) {
      int index = keys.size() - series.size();
      keys.add(
          new ChartFrame.Key(
              level.name(),
              (canvas, x, y) -> drawLevel(canvas, index, x, x + ChartFrame.SAMPLE, y)));
    }
    return keys;
  }

  private void drawLeftAxis(ChartCanvas canvas, Plot plot) {
    for (TickedRange.Tick tick : plot.ys().ticks()) {
      double y = plot.y(tick.value());
      canvas.line(plot.left(), y, plot.right(), y, ChartCanvas.GRID);
      canvas.text(plot.left() - 8, y + 4, "end", ChartCanvas.FAINT_INK, tick.label());
    }
    canvas.line(plot.left(), plot.bottom(), plot.right(), plot.bottom(), ChartCanvas.FAINT_INK);
    double x = ChartFrame.MARGIN + ChartCanvas.FONT - 2;
    double y = (plot.top() + plot.bottom()) / 2;
    double room = plot.bottom() - plot.top() + 2 * ChartFrame.ROW;
    canvas
        .label(x, y, ChartCanvas.FONT, ChartCanvas.INK)
        .with("text-anchor", "middle")
        .with("transform", "rotate(" + SvgWriter.numbers(-90, x, y) + ")")
        .endWithText(ChartCanvas.fit(up.title(), ChartCanvas.FONT, room));
  }

  private void drawSeries(ChartCanvas canvas, int index, Plot plot) {
    List<Point> points = series.get(index).points();
    boolean stepped = series.get(index).stepped();
    if (points.isEmpty()) {
      return;
    }
    DoubleStream.Builder path = DoubleStream.builder();
    for (int at = 0; at < points.size(); at++) {
      double x = plot.x(points.get(at).x());
      if (stepped && at > 0) {
        path.add(x).add(plot.y(points.get(at - 1).y()));
      }
      path.add(x).add(plot.y(points.get(at).y()));
    }
    drawPath(canvas, index, path.build().toArray());
    int firstMarker = stepped || points.size() > MOST_MARKERS ? points.size() - 1 : 0;
    for (Point point : points.subList(firstMarker, points.size())) {
      String values = TickedRange.label(point.x()) + ", " + TickedRange.label(point.y());
      canvas.svg.titled(
          series.get(index).name() + ": " + values,
          () -> drawMarker(canvas, index, plot.x(point.x()), plot.y(point.y())));
    }
  }

  private static void drawMarker(ChartCanvas canvas, int index, double x, double y) {
    canvas
        .svg
        .start("circle")
        .with("cx", x)
        .with("cy", y)
        .with("r", 3)
        .with("fill", Palette.colour(index))
        .end();
  }

  private static void drawPath(ChartCanvas canvas, int index, double... points) {
    canvas
        .polyline(Palette.colour(index), points)
        .with("stroke-width", 2)
        .with("stroke-dasharray", DASHES.get(index % DASHES.size()))
        .end();
  }

  private static void drawLevel(
      ChartCanvas canvas, int index, double left, double right, double y) {
    canvas
        .polyline(ChartCanvas.INK, left, y, right, y)
        .with("stroke-dasharray", DASHES.get(index % DASHES.size()))
        .end();
  }
}
