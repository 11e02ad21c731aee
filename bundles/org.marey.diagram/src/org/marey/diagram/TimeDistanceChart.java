package org.marey.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.marey.diagram.draw.Box;
import org.marey.diagram.draw.Colour;
import org.marey.diagram.draw.Pen;
import org.marey.diagram.draw.Surface;
import org.marey.diagram.traffic.Mark;
import org.marey.diagram.traffic.Post;
import org.marey.diagram.traffic.Traffic;
import org.marey.diagram.traffic.TrainPath;

/** Stations down, time across, and a path for each train. */
public record TimeDistanceChart(Traffic traffic) implements Chart {
  /** Room for the head of a pin. */
  private static final double REACH = 15;

  /** A dwell that is shorter on the surface gets no bar. */
  private static final double SHORTEST_BAR = 2;

  @Override
  public Chart of(Traffic other) {
    return new TimeDistanceChart(other);
  }

  @Override
  public double legibleHeight() {
    return traffic.posts().size() * StationRuler.ROW + 2 * View.MARGIN;
  }

  @Override
  public double rulerWidth(Surface surface) {
    return new StationRuler(traffic.posts(), surface).width();
  }

  @Override
  public void paintRuler(Surface surface, View view, Box ruler) {
    new StationRuler(traffic.posts(), surface).paint(view, ruler);
  }

  @Override
  public void paintGround(Surface surface, View view) {
    TimeAxis.paintGrid(surface, view);
    Box plot = view.plot();
    for (Post post : traffic.posts()) {
      double y = view.y(post.place());
      if (plot.contains(plot.x(), y)) {
        Pen pen = Pen.solid(post.tracks() > 1 ? Colour.RULE : Colour.GRID, 1);
        surface.line(pen, plot.x(), y, plot.right(), y);
      }
    }
  }

  @Override
  public void paintTrain(Surface surface, View view, TrainPath path, Look look) {
    Colour colour = look.shade(path.colour());
    double width = look == Look.STRONG ? 2.5 : 1.5;
    double[] points = points(view, path);
    for (double[] piece : Polylines.within(points, view.plot().grown(REACH), surface)) {
      if (look == Look.STRONG) {
        surface.line(Pen.solid(colour.withOpacity(0.2), 8), piece);
      }
      surface.line(new Pen(colour, width, look == Look.GHOST), piece);
    }
    if (look == Look.GHOST) {
      return;
    }
    boolean headed = false;
    for (int call = 0; call < path.calls(); call++) {
      double from = Math.max(points[4 * call], view.plot().x() - REACH);
      double to = Math.min(points[4 * call + 2], view.plot().right() + REACH);
      double y = points[4 * call + 1];
      Box bar = new Box(from, y - width / 2 - 0.75, to - from, width + 1.5);
      if (to >= from && bar.meets(view.plot()) && surface.shows(bar.grown(REACH))) {
        if (to - from >= SHORTEST_BAR) {
          surface.box(colour, bar);
        }
        if (path.isPinned(call) && headed) {
          surface.disc(Colour.INK, to, y, 2);
        } else if (path.isPinned(call)) {
          Symbols.pin(surface, to, y);
        }
      }
      headed |= path.isPinned(call);
    }
  }

  @Override
  public List<Name> names(Surface surface, View view, List<TrainPath> paths) {
    if (paths.size() * NamePlacer.CELL > view.plot().width()) {
      return List.of();
    }
    NamePlacer placer = new NamePlacer(view);
    List<double[]> trails = paths.stream().map(path -> placer.trace(points(view, path))).toList();
    traffic.marks().forEach(mark -> placer.avoid(view.x(mark.time()), view.y(mark.place())));
    List<Name> names = new ArrayList<>();
    for (int index = 0; index < paths.size(); index++) {
      placer.place(surface, paths.get(index), trails.get(index)).ifPresent(names::add);
    }
    return names;
  }

  @Override
  public double place(int post) {
    return traffic.posts().get(post).place();
  }

  @Override
  public double place(Mark mark) {
    return mark.place();
  }

  @Override
  public double place(TrainPath path, int call) {
    return place(path.post(call));
  }

  @Override
  public Box bounds(View view, TrainPath path) {
    double first = view.y(place(path, 0));
    double last = view.y(place(path, path.calls() - 1));
    double x = view.x(path.start());
    return new Box(x, Math.min(first, last), view.x(path.end()) - x, Math.abs(last - first))
        .grown(REACH);
  }

  @Override
  public double distance(View view, TrainPath path, double x, double y) {
    return Polylines.distance(points(view, path), x, y);
  }

  @Override
  public boolean touches(View view, TrainPath path, Box box) {
    double[] points = points(view, path);
    return IntStream.range(0, points.length / 2 - 1)
        .anyMatch(leg -> Polylines.leg(points, 2 * leg, box) != null);
  }

  /** Two points for each call: the arrival and the departure. */
  private double[] points(View view, TrainPath path) {
    double[] points = new double[4 * path.calls()];
    for (int call = 0; call < path.calls(); call++) {
      double y = view.y(place(path, call));
      points[4 * call] = view.x(path.arrival(call));
      points[4 * call + 1] = y;
      points[4 * call + 2] = view.x(path.departure(call));
      points[4 * call + 3] = y;
    }
    return points;
  }
}
