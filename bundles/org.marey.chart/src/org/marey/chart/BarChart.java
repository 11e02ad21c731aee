package org.marey.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/** Draws bars that lie on their side, so that long names stay readable, each with its figure. */
public final class BarChart {
  private static final double THICKNESS = 14;
  private static final double PITCH = THICKNESS + 2;
  private static final double GROUP_GAP = 10;
  private static final double OPEN_END = 14;

  private record Series(String name, List<Bar> bars) {}

  private record Plot(TickedRange scale, double left, double right) {
    double x(double value) {
      return left + scale.fraction(value) * (right - left);
    }
  }

  private final String title;
  private final List<String> categories;
  private final Axis axis;
  private final List<Series> series = new ArrayList<>();

  /** The categories run from top to bottom. */
  public BarChart(String title, List<String> categories, Axis axis) {
    this.title = title;
    this.categories = List.copyOf(categories);
    this.axis = axis;
  }

  /** One bar for each category. A chart with one series has no legend. */
  public BarChart bars(String name, List<Bar> bars) {
    if (bars.size() != categories.size()) {
      throw new IllegalArgumentException(
          name + " has " + bars.size() + " bars for " + categories.size() + " categories");
    }
    series.add(new Series(name, List.copyOf(bars)));
    return this;
  }

  /** An SVG document of that width in pixels, as high as its bars need. */
  public String toSvg(int width) {
    ChartCanvas canvas = new ChartCanvas();
    ChartFrame frame = new ChartFrame(canvas, title, legend(), width);
    double names = Math.min(width / 3.0, widest(categories));
    double figures = widest(drawn().stream().map(Bar::label).toList()) + OPEN_END + 6;
    double left = ChartFrame.MARGIN + names + 8;
    // Half of each bar keeps the shortest one in view on a log axis.
    double[] values =
        drawn().stream()
            .flatMapToDouble(bar -> DoubleStream.of(0, bar.low() / 2, bar.low(), bar.high()))
            .toArray();
    TickedRange scale = ChartFrame.bottomScale(axis, values, width - left - figures);
    Plot plot = new Plot(scale, left, Math.min(frame.rightEdge(scale), width - figures));
    double group = Math.max(1, series.size()) * PITCH + GROUP_GAP;
    double bottom = frame.top() + group * categories.size();
    frame.drawBottomAxis(axis, scale, left, plot.right(), bottom);
    for (int row = 0; row < categories.size(); row++) {
      double top = frame.top() + row * group;
      String name = ChartCanvas.fit(categories.get(row), ChartCanvas.FONT, names);
      canvas.text(left - 8, top + group / 2 + 4, "end", ChartCanvas.INK, name);
      for (int index = 0; index < series.size(); index++) {
        double y = top + GROUP_GAP / 2 + index * PITCH + 1;
        drawBar(canvas, plot, series.get(index).bars().get(row), y, Palette.colour(index));
      }
    }
    canvas.line(plot.x(0), frame.top(), plot.x(0), bottom, ChartCanvas.FAINT_INK);
    return canvas.svg.document(
        title, width, (int) (bottom + 2 * ChartFrame.ROW + ChartFrame.MARGIN));
  }

  private List<Bar> drawn() {
    return series.stream().flatMap(one -> one.bars().stream()).filter(BarChart::exists).toList();
  }

  private List<ChartFrame.Key> legend() {
    List<ChartFrame.Key> keys = new ArrayList<>();
    for (Series one : series) {
      String colour = Palette.colour(keys.size());
      keys.add(
          new ChartFrame.Key(
              one.name(),
              (canvas, x, y) ->
                  fill(canvas, x, x + ChartFrame.SAMPLE, y - THICKNESS / 2, colour, 1)));
    }
    return keys.size() > 1 ? keys : List.of();
  }

  private static void drawBar(ChartCanvas canvas, Plot plot, Bar bar, double y, String colour) {
    if (!exists(bar)) {
      return;
    }
    double zero = plot.x(0);
    double low = plot.x(bar.low());
    double high = Double.isInfinite(bar.high()) ? low + OPEN_END : plot.x(bar.high());
    // Solid is what the figure reaches for certain, on whichever side of zero.
    fill(canvas, zero, Math.max(low, Math.min(high, zero)), y, colour, 1);
    if (high > low) {
      fill(canvas, low, high, y, colour, 0.3);
    }
    canvas.text(
        Math.max(zero, high) + 5, y + THICKNESS - 3, "start", ChartCanvas.FAINT_INK, bar.label());
  }

  private static void fill(
      ChartCanvas canvas, double from, double to, double y, String colour, double ink) {
    canvas
        .svg
        .start("rect")
        .with("x", Math.min(from, to))
        .with("y", y)
        .with("width", Math.abs(to - from))
        .with("height", THICKNESS)
        .with("fill", colour)
        .with("fill-opacity", ink)
        .end();
  }

  private static boolean exists(Bar bar) {
    return Double.isFinite(bar.low()) && bar.high() >= bar.low();
  }

  private static double widest(List<String> texts) {
    return texts.stream()
        .mapToDouble(text -> ChartCanvas.width(text, ChartCanvas.FONT))
        .max()
        .orElse(0);
  }
}
