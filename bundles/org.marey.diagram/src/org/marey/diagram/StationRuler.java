package org.marey.diagram;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.marey.diagram.draw.Box;
import org.marey.diagram.draw.Colour;
import org.marey.diagram.draw.Lettering;
import org.marey.diagram.draw.Pen;
import org.marey.diagram.draw.Surface;
import org.marey.diagram.traffic.AxisStation;

/**
 * Paints the names and km of the stations, each at its own line. Where names would touch, the ends
 * of the route win, then junctions, then the places to cross or overtake, which are bold.
 */
record StationRuler(List<AxisStation> stations, Surface surface) {
  /** The distance between two names that reads well. */
  static final double ROW = 13;

  /** The distance below which one of two names is left out. */
  static final double LEAST_GAP = 10.5;

  private static final Lettering PLAIN = new Lettering(11, false, Colour.INK);
  private static final Lettering LOOP = new Lettering(11, true, Colour.INK);
  private static final Lettering KM = new Lettering(9.5, false, Colour.PENCIL);
  private static final double TICK = 7;
  private static final double PAD = 6;

  double width() {
    List<String> names = names();
    double widest = 0;
    for (int position = 0; position < stations.size(); position++) {
      widest =
          Math.max(widest, surface.width(lettering(stations.get(position)), names.get(position)));
    }
    return PAD + widest + 1 + kmWidth() + TICK;
  }

  void paint(View view, Box ruler) {
    List<String> names = names();
    double kmEnd = ruler.right() - TICK;
    double nameEnd = kmEnd - kmWidth();
    TreeSet<Double> taken = new TreeSet<>();
    for (int index : byRank()) {
      AxisStation station = stations.get(index);
      double y = view.y(station.place());
      // Names out of view take their room too, so that a scroll changes none.
      if (!taken.subSet(y - LEAST_GAP, false, y + LEAST_GAP, false).isEmpty()) {
        continue;
      }
      taken.add(y);
      if (ruler.contains(ruler.x(), y)) {
        double room = nameEnd - ruler.x() - PAD;
        Lettering lettering = surface.fitted(lettering(station), names.get(index), room);
        String name = surface.shortened(lettering, names.get(index), room);
        surface.text(lettering, name, nameEnd - surface.width(lettering, name), y, 0);
        if (station.km() != null) {
          surface.text(KM, km(station), kmEnd - surface.width(KM, km(station)), y, 0);
        }
        surface.line(Pen.solid(Colour.RULE, 1), kmEnd + 3, y, ruler.right(), y);
      }
    }
  }

  private List<Integer> byRank() {
    return IntStream.range(0, stations.size())
        .boxed()
        .sorted(
            Comparator.comparing(
                    (Integer position) -> position > 0 && position < stations.size() - 1)
                .thenComparing(position -> !stations.get(position).junction())
                .thenComparing(position -> !stations.get(position).isLoop())
                .thenComparing(
                    position ->
                        -stations.get(position).tracks() - stations.get(position).sharedTracks()))
        .toList();
  }

  /** Without the last words that most of them share, such as "Station", while they still differ. */
  private List<String> names() {
    List<String> names = stations.stream().map(AxisStation::name).toList();
    while (true) {
      Map<String, Long> endings =
          names.stream()
              .filter(name -> name.lastIndexOf(' ') > 0)
              .collect(Collectors.groupingBy(StationRuler::ending, Collectors.counting()));
      endings.values().removeIf(count -> count < 3 || 2 * count <= stations.size());
      List<String> shorter =
          names.stream()
              .map(
                  name ->
                      endings.containsKey(ending(name))
                          ? name.substring(0, name.lastIndexOf(' '))
                          : name)
              .toList();
      if (endings.isEmpty() || new HashSet<>(shorter).size() < new HashSet<>(names).size()) {
        return names;
      }
      names = shorter;
    }
  }

  private static String ending(String name) {
    return name.lastIndexOf(' ') > 0 ? name.substring(name.lastIndexOf(' ')) : "";
  }

  private double kmWidth() {
    return stations.stream()
        .filter(station -> station.km() != null)
        .mapToDouble(station -> surface.width(KM, km(station)) + PAD)
        .max()
        .orElse(0);
  }

  private static String km(AxisStation station) {
    return String.format(Locale.ROOT, "%.1f", station.km());
  }

  private static Lettering lettering(AxisStation station) {
    return station.isLoop() ? LOOP : PLAIN;
  }
}
