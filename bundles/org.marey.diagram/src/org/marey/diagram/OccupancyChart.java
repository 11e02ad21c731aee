package org.marey.diagram;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.marey.base.Clock;
import org.marey.diagram.draw.Box;
import org.marey.diagram.draw.Colour;
import org.marey.diagram.draw.Lettering;
import org.marey.diagram.draw.Pen;
import org.marey.diagram.draw.Surface;
import org.marey.diagram.traffic.Mark;
import org.marey.diagram.traffic.Traffic;
import org.marey.diagram.traffic.TrainPath;
import org.marey.solver.snapshot.Direction;
import org.marey.solver.snapshot.Network;

/**
 * Draws a row for each track of some stations, and a bar for each train that uses it. A train's bar
 * is solid while it stands there, and pale for the headway in which it still holds the track. The
 * two trains of a turn share one bar, with a notch where one hands over.
 */
public final class OccupancyChart implements Chart {
  private static final double ROW = 24;
  private static final double THICKEST_BAR = 20;
  private static final double THINNEST_BAR = 2;
  private static final double PAD = 8;
  private static final double NAME_HEIGHT = 12;
  private static final Lettering STATION = new Lettering(11.5, true, Colour.INK);
  private static final Lettering TRACK = new Lettering(11, false, Colour.INK);
  private static final Lettering NOTE = new Lettering(10.5, false, Colour.PENCIL);

  private final Traffic traffic;
  private final List<Integer> positions;
  private final TrackRows rows;

  /** Of the stations with these indices along the route. */
  public OccupancyChart(Traffic traffic, List<Integer> positions) {
    this.traffic = traffic;
    this.positions = List.copyOf(positions);
    rows = new TrackRows(traffic, positions);
  }

  /** Of all stations. */
  public OccupancyChart(Traffic traffic) {
    this(traffic, IntStream.range(0, traffic.axisStations().size()).boxed().toList());
  }

  @Override
  public Traffic traffic() {
    return traffic;
  }

  @Override
  public Chart of(Traffic other) {
    return new OccupancyChart(other, positions);
  }

  @Override
  public double legibleHeight() {
    return rows.size() * ROW + 2 * View.MARGIN;
  }

  @Override
  public double rulerWidth(Surface surface) {
    double widest = 0;
    for (int position : positions) {
      widest =
          Math.max(widest, surface.width(STATION, traffic.axisStations().get(position).name()));
      for (Direction direction : rows.directions()) {
        widest =
            Math.max(
                widest,
                surface.width(NOTE, traffic.heading(direction))
                    + surface.width(TRACK, "Track 00")
                    + PAD);
      }
    }
    return widest + 2 * PAD + 1;
  }

  @Override
  public void paintRuler(Surface surface, View view, Box ruler) {
    double x = ruler.x() + PAD;
    double room = ruler.width() - 2 * PAD;
    for (int position : positionsInView(view)) {
      String name = surface.shortened(STATION, traffic.axisStations().get(position).name(), room);
      surface.text(STATION, name, x, middle(view, rows.heading(position)), 0);
      Direction before = null;
      for (TrackRows.Row row :
          pitch(view) < NAME_HEIGHT ? List.<TrackRows.Row>of() : rows.rows(position)) {
        double y = middle(view, row.index());
        String label = "Track " + row.track();
        double width = surface.width(TRACK, label);
        surface.text(TRACK, label, x + room - width, y, 0);
        if (row.track() == 1 || row.direction() != before) {
          String heading =
              row.direction() == null ? "either way" : traffic.heading(row.direction());
          surface.text(NOTE, surface.shortened(NOTE, heading, room - width - PAD), x, y, 0);
        }
        before = row.direction();
      }
    }
  }

  @Override
  public void paintGround(Surface surface, View view) {
    TimeAxis.paintGrid(surface, view);
    Box plot = view.plot();
    for (int position : positionsInView(view)) {
      double y = middle(view, rows.heading(position));
      surface.box(Colour.SHADE, new Box(plot.x(), y - pitch(view) / 2, plot.width(), pitch(view)));
      if (pitch(view) >= NAME_HEIGHT) {
        String headway =
            "headway " + Clock.formatDuration(traffic.axisStations().get(position).headway());
        surface.text(NOTE, headway, plot.x() + PAD, y, 0);
      }
      for (TrackRows.Row row : rows.rows(position)) {
        double edge = middle(view, row.index()) + pitch(view) / 2;
        boolean last = row.track() == traffic.axisStations().get(position).tracks();
        surface.line(
            Pen.solid(last ? Colour.RULE : Colour.GRID, 1), plot.x(), edge, plot.right(), edge);
      }
    }
  }

  @Override
  public void paintTrain(Surface surface, View view, TrainPath path, Emphasis emphasis) {
    Colour colour = emphasis.shade(path.colour());
    for (int call = 0; call < path.calls(); call++) {
      Box held = held(view, path, call);
      if (held == null || !surface.shows(held.grown(THINNEST_BAR))) {
        continue;
      }
      if (emphasis != Emphasis.GHOST) {
        surface.box(colour.withOpacity(0.25), held);
        double leave = Math.min(view.x(path.departure(call)), held.right());
        surface.box(
            colour,
            new Box(held.x(), held.y(), Math.max(THINNEST_BAR, leave - held.x()), held.height()));
        if (call == 0 && path.schedule().network().turnsFrom(path.index()) != Network.NO_TRAIN) {
          double y = held.y() + held.height() / 2;
          double half = held.height() / 2;
          surface.polygon(Colour.PAPER, held.x(), y - half, held.x() + 4, y, held.x(), y + half);
        }
      }
      if (emphasis == Emphasis.GHOST || emphasis == Emphasis.STRONG) {
        surface.line(
            new Pen(
                emphasis == Emphasis.GHOST ? colour : Colour.INK, 1.5, emphasis == Emphasis.GHOST),
            held.x(),
            held.y(),
            held.right(),
            held.y(),
            held.right(),
            held.bottom(),
            held.x(),
            held.bottom(),
            held.x(),
            held.y());
      }
    }
  }

  /**
   * A name lies on the solid or the pale part of its bar, or follows it where the gap to the next
   * bar is long enough.
   */
  @Override
  public List<PlacedText> names(Surface surface, View view, List<TrainPath> paths) {
    record Bar(TrainPath path, Box held, double leave) {}
    List<Bar> bars = new ArrayList<>();
    for (TrainPath path : pitch(view) < NAME_HEIGHT ? List.<TrainPath>of() : paths) {
      for (int call = 0; call < path.calls(); call++) {
        Box held = held(view, path, call);
        if (held != null) {
          bars.add(new Bar(path, held, view.x(path.departure(call))));
        }
      }
    }
    bars.sort(
        Comparator.comparingDouble((Bar bar) -> bar.held.y())
            .thenComparingDouble(bar -> bar.held.x()));
    List<PlacedText> names = new ArrayList<>();
    for (int index = 0; index < bars.size(); index++) {
      Bar bar = bars.get(index);
      Box next = index + 1 < bars.size() ? bars.get(index + 1).held : null;
      double end = next != null && next.y() == bar.held.y() ? next.x() : view.plot().right();
      Lettering lettering = PlacedText.lettering(bar.path.colour());
      double width = surface.width(lettering, bar.path.name());
      double x = Math.max(bar.leave, bar.held.x() + THINNEST_BAR) + 3;
      x = x + width + 2 <= bar.held.right() ? x : bar.held.right() + 3;
      double y = bar.held.y() + bar.held.height() / 2;
      double inside = Math.max(bar.held.x(), view.plot().x()) + 6;
      if (inside + width + 2 <= Math.min(bar.leave, view.plot().right())) {
        Lettering light = new Lettering(lettering.size(), true, Colour.PAPER);
        names.add(
            new PlacedText(
                bar.path.name(),
                surface.fitted(light, bar.path.name(), width),
                inside,
                y,
                0,
                width));
      } else if (x >= view.plot().x() && x + width + 2 <= end) {
        names.add(new PlacedText(bar.path.name(), lettering, x, y, 0, width));
      }
    }
    return names;
  }

  @Override
  public double place(int position) {
    return rows.heading(position) < 0 ? Double.NaN : (rows.heading(position) + 0.5) / rows.size();
  }

  /** Marks sit on the upper edge of the bar, clear of its name. */
  @Override
  public double place(Mark mark) {
    TrainPath last = mark.trains().get(mark.trains().size() - 1);
    return mark.kind() == Mark.Kind.OPEN_LINE_CONFLICT || mark.kind() == Mark.Kind.CROSSING
        ? Double.NaN
        : place(last, mark.call()) - 0.36 / rows.size();
  }

  @Override
  public double place(TrainPath path, int call) {
    int position = path.position(call);
    return rows.heading(position) < 0
        ? Double.NaN
        : (rows.row(position, path.side(call), rows.track(path, call)) + 0.5) / rows.size();
  }

  @Override
  public Box bounds(View view, TrainPath path) {
    int headway = 0;
    for (int position : positions) {
      headway = Math.max(headway, traffic.axisStations().get(position).headway());
    }
    double x = view.x(path.start());
    double width = view.x((double) path.end() + headway) - x;
    return new Box(x, view.y(0), width, view.y(1) - view.y(0)).grown(2 * THINNEST_BAR);
  }

  @Override
  public double distance(View view, TrainPath path, double x, double y) {
    int call = callAt(view, path, x, y);
    return call < 0 ? Double.POSITIVE_INFINITY : distance(held(view, path, call), x, y);
  }

  @Override
  public boolean touches(View view, TrainPath path, Box box) {
    return IntStream.range(0, path.calls())
        .mapToObj(call -> held(view, path, call))
        .anyMatch(held -> held != null && held.meets(box));
  }

  /** Of the tracks that the call could use, the one nearest to this height. */
  public int trackAt(View view, TrainPath path, int call, double y) {
    return rows.rows(path.position(call)).stream()
        .filter(row -> row.direction() == null || row.direction() == path.side(call))
        .min(Comparator.comparingDouble(row -> Math.abs(middle(view, row.index()) - y)))
        .orElseThrow()
        .track();
  }

  /** Of the train's bars in view, the call of the nearest; -1 if it has none. */
  public int callAt(View view, TrainPath path, double x, double y) {
    return IntStream.range(0, path.calls())
        .boxed()
        .filter(call -> held(view, path, call) != null)
        .min(Comparator.comparingDouble(call -> distance(held(view, path, call), x, y)))
        .orElse(-1);
  }

  private static double distance(Box bar, double x, double y) {
    return Polylines.length(
        Math.max(0, Math.max(bar.x() - x, x - bar.right())),
        Math.max(0, Math.max(bar.y() - y, y - bar.bottom())));
  }

  /** The bar of a call with its headway, cut to about the plot; null if it is not in view. */
  private Box held(View view, TrainPath path, int call) {
    if (rows.heading(path.position(call)) < 0) {
      return null;
    }
    int headway = path.turnsAt(call) ? 0 : path.station(call).headway();
    Box plot = view.plot().grown(PAD);
    double from = Math.max(plot.x(), view.x(path.arrival(call)));
    double to = Math.min(plot.right(), view.x((double) path.departure(call) + headway));
    if (from > to) {
      return null;
    }
    double height = Math.min(THICKEST_BAR, pitch(view) * 0.65);
    Box bar = new Box(from, view.y(place(path, call)) - height / 2, to - from, height);
    return bar.meets(plot) ? bar : null;
  }

  private List<Integer> positionsInView(View view) {
    return positions.stream()
        .filter(position -> middle(view, rows.heading(position) - 1) < view.plot().bottom())
        .filter(
            position ->
                middle(view, rows.heading(position) + rows.rows(position).size() + 1)
                    > view.plot().y())
        .toList();
  }

  private double pitch(View view) {
    return view.place().unit() / rows.size();
  }

  private double middle(View view, int row) {
    return view.y((row + 0.5) / rows.size());
  }
}
