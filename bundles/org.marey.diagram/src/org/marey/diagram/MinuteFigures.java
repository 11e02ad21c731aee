package org.marey.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.marey.diagram.draw.Colour;
import org.marey.diagram.draw.Lettering;
import org.marey.diagram.draw.Surface;
import org.marey.diagram.traffic.TrainPath;

/** Puts the minute of each arrival and departure into the sharp angle beside its path. */
final class MinuteFigures {
  private static final double SIZE = 8.5;
  private static final double OFFSET = 6;

  /** With less area for each, or less width for a minute, figures would only be noise. */
  private static final double AREA = 700;

  private static final double MINUTE_WIDTH = 2;

  /** A few figures among many gaps would read as if the other trains did not stop. */
  private static final double LEAST_SHARE = 0.6;

  private MinuteFigures() {}

  /** Where they would stand; none if they are too many. A pass has one figure, in grey. */
  static List<PlacedText> wanted(Surface surface, View view, List<TrainPath> paths) {
    List<PlacedText> wanted = new ArrayList<>();
    double most = view.plot().width() * view.plot().height() / AREA;
    for (TrainPath path : paths) {
      for (int call = 0; call < path.calls(); call++) {
        if (path.runsOnRoute(call) && path.stops(call) && !isBrief(path, call)) {
          wanted.add(figure(surface, view, path, call, call - 1));
        }
        if (path.runsOnRoute(call + 1)) {
          wanted.add(figure(surface, view, path, call, call + 1));
        }
      }
      wanted.removeIf(figure -> !view.plot().contains(figure.x(), figure.y()));
      if (wanted.size() > most || 60 * view.time().unit() < MINUTE_WIDTH) {
        return List.of();
      }
    }
    return wanted;
  }

  /** Those that have room. If they are few, only those along station lines where most have. */
  static List<PlacedText> place(List<PlacedText> wanted, NamePlacer placer) {
    List<PlacedText> placed = wanted.stream().filter(placer::claim).toList();
    if (placed.size() >= LEAST_SHARE * wanted.size()) {
      return placed;
    }
    Map<Double, Long> wantedInRow = countByRow(wanted);
    Map<Double, Long> placedInRow = countByRow(placed);
    return placed.stream()
        .filter(figure -> placedInRow.get(figure.y()) >= LEAST_SHARE * wantedInRow.get(figure.y()))
        .toList();
  }

  private static Map<Double, Long> countByRow(List<PlacedText> figures) {
    return figures.stream().collect(Collectors.groupingBy(PlacedText::y, Collectors.counting()));
  }

  /** A stop of less than a minute needs only its departure. */
  private static boolean isBrief(TrainPath path, int call) {
    return path.runsOnRoute(call + 1) && path.departure(call) - path.arrival(call) < 60;
  }

  /** For the end at this call of the run between it and its neighbour. */
  private static PlacedText figure(
      Surface surface, View view, TrainPath path, int call, int neighbour) {
    boolean leaves = neighbour > call;
    int time = leaves ? path.departure(call) : path.arrival(call);
    double run =
        view.x(leaves ? path.arrival(neighbour) : path.departure(neighbour)) - view.x(time);
    double y = view.y(path.place(call));
    double rise = view.y(path.place(neighbour)) - y;
    Colour colour = path.stops(call) ? PlacedText.lettering(path.colour()).colour() : Colour.PENCIL;
    Lettering lettering = new Lettering(SIZE, false, colour);
    int minute = Math.floorMod(Math.floorDiv(time, 60), 60);
    String text = (minute < 10 ? "0" : "") + minute;
    double width = surface.width(lettering, text);
    double clear = Math.abs(run) * Math.min(1, (OFFSET + SIZE / 2) / Math.abs(rise)) + 4;
    double x = view.x(time) + (leaves ? clear : -clear - width);
    return new PlacedText(text, lettering, x, y + Math.copySign(OFFSET, rise), 0, width);
  }
}
