package org.marey.io.published.network;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.marey.base.text.Wording;
import org.marey.io.published.line.ImportNotes;
import org.marey.io.published.line.SourceStation;

/** Gives the stations of lines their km, and says where these come from. */
public final class Mileposts {
  private final BiFunction<String, String, RailMap.Length> sections;
  private final Map<RailMap.Measure, Integer> counts = new EnumMap<>(RailMap.Measure.class);
  private final List<String> unmeasured = new ArrayList<>();

  /** The function measures the section between two neighbours. */
  public Mileposts(BiFunction<String, String, RailMap.Length> sections) {
    this.sections = sections;
  }

  /** The stations with their km from the first, or as they are where nothing measures the line. */
  public List<SourceStation> along(List<SourceStation> row) {
    List<RailMap.Length> lengths = new ArrayList<>();
    for (int at = 1; at < row.size(); at++) {
      lengths.add(sections.apply(row.get(at - 1).name(), row.get(at).name()));
    }
    List<SourceStation> placed = new ArrayList<>(List.of(row.get(0).at(0.0)));
    double km = 0;
    for (int section = 0; section < lengths.size(); section++) {
      RailMap.Length length = lengths.get(section);
      km +=
          Double.isNaN(length.km()) ? seconds(length) * speed(row, lengths, section) : length.km();
      placed.add(row.get(section + 1).at(Math.round(km * 1000) / 1000.0));
    }
    if (Double.isNaN(km)) {
      unmeasured.add(row.get(0).name() + " to " + row.get(row.size() - 1).name());
      return row;
    }
    lengths.forEach(length -> counts.merge(length.measure(), 1, Integer::sum));
    return placed;
  }

  /** Of all lines so far. */
  public void report(ImportNotes report) {
    counts.forEach(
        (measure, count) ->
            report.assume(
                "For "
                    + Wording.count(count, "section")
                    + switch (measure) {
                      case STATED -> ", the km are the feed's stated distances.";
                      case SHAPE -> ", the km come from the feed's shapes.";
                      case STRAIGHT ->
                          " without a shape, the km are the straight line between the stations.";
                      case NONE ->
                          " at a station without coordinates, the km follow the running times.";
                    }));
    report.drop("The km, for want of coordinates, from", unmeasured);
  }

  /** In km a second: between the located stations around a section, else over the known ones. */
  private static double speed(List<SourceStation> row, List<RailMap.Length> lengths, int section) {
    int from = section;
    while (from > 0 && !row.get(from).isLocated()) {
      from--;
    }
    int to = section + 1;
    while (to < lengths.size() && !row.get(to).isLocated()) {
      to++;
    }
    double straight = row.get(from).distance(row.get(to));
    List<RailMap.Length> basis =
        Double.isNaN(straight)
            ? lengths.stream().filter(length -> !Double.isNaN(length.km())).toList()
            : lengths.subList(from, to);
    double km =
        Double.isNaN(straight) ? basis.stream().mapToDouble(RailMap.Length::km).sum() : straight;
    return km / basis.stream().mapToDouble(Mileposts::seconds).sum();
  }

  private static double seconds(RailMap.Length length) {
    return Math.max(1, length.seconds());
  }
}
