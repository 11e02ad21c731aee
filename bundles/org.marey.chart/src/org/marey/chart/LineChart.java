package org.marey.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/** Lines or steps over two axes. Series differ in their dashes as well as in colour. */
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
    Svg svg = new Svg();
    Frame frame = new Frame(svg, title, legend(), width);
    double bottom = Math.max(frame.top() + 40, height - Frame.MARGIN - 2 * Frame.ROW);
    double[] heights =
        DoubleStream.concat(values(Point::y), levels.stream().mapToDouble(Level::value)).toArray();
    TickedRange ys = up.scale(heights, (int) (bottom - frame.top()) / 26 + 1);
    double left = Frame.MARGIN + Frame.ROW + Frame.widestLabel(ys) + 8;
    TickedRange xs = Frame.bottomScale(across, values(Point::x).toArray(), width - left - 30);
    Plot plot = new Plot(xs, ys, left, frame.rightEdge(xs), frame.top(), bottom);
    frame.drawBottomAxis(across, xs, left, plot.right(), bottom);
    drawLeftAxis(svg, plot);
    for (int index = 0; index < levels.size(); index++) {
      drawLevel(svg, index, left, plot.right(), plot.y(levels.get(index).value()));
    }
    for (int index = 0; index < series.size(); index++) {
      drawSeries(svg, index, plot);
    }
    return svg.document(title, width, (int) (bottom + Frame.MARGIN + 2 * Frame.ROW));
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

  private List<Frame.Key> legend() {
    List<Frame.Key> keys = new ArrayList<>();
    for (Series one : series) {
      int index = keys.size();
      keys.add(
          new Frame.Key(
              one.name(),
              (svg, x, y) -> drawPath(svg, index, at("M", x, y) + at("L", x + Frame.SAMPLE, y))));
    }
    for (Level level : levels) {
      int index = keys.size() - series.size();
      keys.add(
          new Frame.Key(
              level.name(), (svg, x, y) -> drawLevel(svg, index, x, x + Frame.SAMPLE, y)));
    }
    return keys;
  }

  private void drawLeftAxis(Svg svg, Plot plot) {
    for (TickedRange.Tick tick : plot.ys().ticks()) {
      double y = plot.y(tick.value());
      svg.line(plot.left(), y, plot.right(), y, Svg.GRID);
      svg.text(plot.left() - 8, y + 4, "end", Svg.FAINT_INK, tick.label());
    }
    svg.line(plot.left(), plot.bottom(), plot.right(), plot.bottom(), Svg.FAINT_INK);
    svg.add(
        "<text transform=\"translate(%.1f %.1f) rotate(-90)\" text-anchor=\"middle\""
            + " fill=\"%s\">%s</text>",
        Frame.MARGIN + Svg.FONT - 2,
        (plot.top() + plot.bottom()) / 2,
        Svg.INK,
        Svg.fit(up.title(), Svg.FONT, plot.bottom() - plot.top() + 2 * Frame.ROW));
  }

  private void drawSeries(Svg svg, int index, Plot plot) {
    List<Point> points = series.get(index).points();
    boolean stepped = series.get(index).stepped();
    if (points.isEmpty()) {
      return;
    }
    StringBuilder path = new StringBuilder();
    double before = 0;
    for (Point point : points) {
      double x = plot.x(point.x());
      if (stepped && !path.isEmpty()) {
        path.append(at("L", x, before));
      }
      before = plot.y(point.y());
      path.append(at(path.isEmpty() ? "M" : "L", x, before));
    }
    drawPath(svg, index, path.toString());
    int firstMarker = stepped || points.size() > MOST_MARKERS ? points.size() - 1 : 0;
    for (Point point : points.subList(firstMarker, points.size())) {
      svg.add(
          "<circle cx=\"%.1f\" cy=\"%.1f\" r=\"3\" fill=\"%s\"><title>%s: %s, %s</title></circle>",
          plot.x(point.x()),
          plot.y(point.y()),
          Palette.colour(index),
          series.get(index).name(),
          TickedRange.label(point.x()),
          TickedRange.label(point.y()));
    }
  }

  private static void drawPath(Svg svg, int index, String path) {
    svg.add(
        "<path d=\"%s\" fill=\"none\" stroke=\"%s\" stroke-width=\"2\" stroke-dasharray=\"%s\""
            + " stroke-linejoin=\"round\"/>",
        path, Palette.colour(index), DASHES.get(index % DASHES.size()));
  }

  private static void drawLevel(Svg svg, int index, double left, double right, double y) {
    svg.add(
        "<path d=\"M%.1f %.1fH%.1f\" stroke=\"%s\" stroke-dasharray=\"%s\"/>",
        left, y, right, Svg.INK, DASHES.get(index % DASHES.size()));
  }

  private static String at(String command, double x, double y) {
    return String.format(Locale.ROOT, "%s%.1f %.1f", command, x, y);
  }
}
