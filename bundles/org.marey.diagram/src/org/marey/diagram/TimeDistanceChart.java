package org.marey.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.marey.diagram.draw.Box;
import org.marey.diagram.draw.Colour;
import org.marey.diagram.draw.Pen;
import org.marey.diagram.draw.Surface;
import org.marey.diagram.traffic.AxisStation;
import org.marey.diagram.traffic.DrawnLink;
import org.marey.diagram.traffic.Mark;
import org.marey.diagram.traffic.Traffic;
import org.marey.diagram.traffic.TrainPath;

/**
 * Draws the stations down, time across, and a path for each train.
 *
 * @param minutes whether arrivals and departures get minute figures where there is room
 */
public record TimeDistanceChart(Traffic traffic, boolean minutes) implements Chart {
  /** The ground of a single-track stretch. */
  static final Colour SINGLE_TRACK = Colour.of(0xFBF5E6);

  /** Room for the head of a pin. */
  private static final double REACH = 15;

  /** A stop is at least this wide, so that it differs from a pass. */
  private static final double SHORTEST_BAR = 3.5;

  /** With minute figures. */
  public TimeDistanceChart(Traffic traffic) {
    this(traffic, true);
  }

  @Override
  public Chart of(Traffic other) {
    return new TimeDistanceChart(other, minutes);
  }

  @Override
  public double legibleHeight() {
    return traffic.axisStations().size() * StationRuler.ROW + 2 * View.MARGIN;
  }

  /** Whether every station has room for its name in a plot of this height. */
  public boolean namesAllStations(double height) {
    List<AxisStation> stations = traffic.axisStations();
    return IntStream.range(1, stations.size())
        .mapToDouble(
            position ->
                Math.abs(stations.get(position).place() - stations.get(position - 1).place()))
        .allMatch(gap -> gap * (height - 2 * View.MARGIN) >= StationRuler.LEAST_GAP);
  }

  @Override
  public double rulerWidth(Surface surface) {
    return new StationRuler(traffic.axisStations(), surface).width();
  }

  @Override
  public void paintRuler(Surface surface, View view, Box ruler) {
    new StationRuler(traffic.axisStations(), surface).paint(view, ruler);
  }

  @Override
  public void paintGround(Surface surface, View view) {
    Box plot = view.plot();
    List<AxisStation> stations = traffic.axisStations();
    for (int position = 1; position < stations.size(); position++) {
      double top = Math.max(plot.y(), view.y(Math.min(place(position - 1), place(position))));
      double bottom =
          Math.min(plot.bottom(), view.y(Math.max(place(position - 1), place(position))));
      if (stations.get(position).single() && top < bottom) {
        surface.box(SINGLE_TRACK, new Box(plot.x(), top, plot.width(), bottom - top));
      }
    }
    TimeAxis.paintGrid(surface, view);
    for (AxisStation station : stations) {
      double y = view.y(station.place());
      if (plot.contains(plot.x(), y)) {
        surface.line(
            Pen.solid(station.isLoop() ? Colour.RULE : Colour.GRID, 1),
            plot.x(),
            y,
            plot.right(),
            y);
      }
    }
    paintLinks(surface, view, traffic.links());
  }

  /** Paints those of the turns and connections that are in view. */
  public static void paintLinks(Surface surface, View view, List<DrawnLink> links) {
    for (DrawnLink link : links) {
      if (link.meets(view.time().from(), view.time().to()) && surface.shows(bounds(view, link))) {
        LinkShape.paint(surface, view, link);
      }
    }
  }

  /** Encloses all that is painted for a turn or a connection. */
  public static Box bounds(View view, DrawnLink link) {
    return Box.between(
            view.x(link.start()),
            view.y(link.from().place(link.call())),
            view.x(link.end()),
            view.y(link.to().place(link.toCall())))
        .grown(REACH);
  }

  @Override
  public void paintTrain(Surface surface, View view, TrainPath path, Emphasis emphasis) {
    Colour colour = emphasis.shade(path.colour());
    double width = emphasis == Emphasis.STRONG ? 2.5 : 1.5;
    Box near = view.plot().grown(REACH);
    for (double[] stretch : PathShape.stretches(view, path)) {
      for (double[] piece : Polylines.within(stretch, near, surface)) {
        if (emphasis == Emphasis.STRONG) {
          surface.line(Pen.solid(colour.withOpacity(0.2), 8), piece);
        }
        surface.line(new Pen(colour, width, emphasis == Emphasis.GHOST), piece);
      }
    }
    if (emphasis == Emphasis.GHOST) {
      return;
    }
    for (double[] stub : PathShape.stubs(view, path)) {
      if (near.contains(stub[0], stub[1])
          && surface.shows(Symbols.around(stub[2], stub[3]).grown(REACH))) {
        Symbols.stub(surface, colour, stub);
      }
    }
    paintStops(surface, view, path, colour, width);
  }

  @Override
  public List<PlacedText> names(Surface surface, View view, List<TrainPath> paths) {
    if (paths.size() * NamePlacer.CELL > view.plot().width()) {
      return List.of();
    }
    NamePlacer placer = new NamePlacer(view);
    List<List<double[]>> trails = new ArrayList<>();
    for (TrainPath path : paths) {
      trails.add(PathShape.all(view, path).stream().map(placer::trace).toList());
    }
    traffic.marks().forEach(mark -> placer.avoid(view.x(mark.time()), view.y(mark.place())));
    List<PlacedText> figures = minutes ? MinuteFigures.wanted(surface, view, paths) : List.of();
    figures.forEach(placer::wish);
    List<PlacedText> names = new ArrayList<>();
    for (int index = 0; index < paths.size(); index++) {
      for (double[] trail : trails.get(index)) {
        placer.place(surface, paths.get(index), trail).ifPresent(names::add);
      }
    }
    names.addAll(MinuteFigures.place(figures, placer));
    return names;
  }

  @Override
  public double place(int position) {
    return traffic.axisStations().get(position).place();
  }

  @Override
  public double place(Mark mark) {
    return mark.place();
  }

  @Override
  public double place(TrainPath path, int call) {
    return path.place(call);
  }

  @Override
  public Box bounds(View view, TrainPath path) {
    return Box.between(
            view.x(path.start()), view.y(path.top()), view.x(path.end()), view.y(path.bottom()))
        .grown(REACH);
  }

  @Override
  public double distance(View view, TrainPath path, double x, double y) {
    return PathShape.all(view, path).stream()
        .mapToDouble(points -> Polylines.distance(points, x, y))
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  @Override
  public boolean touches(View view, TrainPath path, Box box) {
    return PathShape.all(view, path).stream()
        .anyMatch(
            points ->
                IntStream.range(0, points.length / 2 - 1)
                    .anyMatch(leg -> Polylines.leg(points, 2 * leg, box) != null));
  }

  private static void paintStops(
      Surface surface, View view, TrainPath path, Colour colour, double width) {
    boolean headed = false;
    for (int call = 0; call < path.calls(); call++) {
      // A turn has its loop. Bars would run together at a terminus, and hide the trains that pass.
      boolean takesOver = call == 0 && path.takesOver();
      int start = takesOver ? path.departure(call) : path.arrival(call);
      int end = path.turnsAt(call) ? start : path.departure(call);
      double from = Math.max(view.x(start), view.plot().x() - REACH);
      double to = Math.min(view.x(end), view.plot().right() + REACH);
      double y = view.y(path.place(call));
      double length = Math.max(SHORTEST_BAR, to - from);
      Box bar = new Box((from + to - length) / 2, y - width / 2 - 1, length, width + 2);
      if (to >= from && bar.meets(view.plot()) && surface.shows(bar.grown(REACH))) {
        if (path.stops(call)) {
          surface.box(colour, bar);
        }
        if (path.isPinned(call) && headed) {
          surface.disc(Colour.INK, to, y, 2);
        } else if (path.isPinned(call)) {
          Symbols.pin(surface, to, y);
        }
      }
      headed |= path.isPinned(call) && path.position(call) >= 0;
    }
  }
}
