package org.marey.io.published.gtfs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.marey.base.Limits;
import org.marey.io.published.line.ImportNotes;
import org.marey.io.published.line.PublishedLine;
import org.marey.io.published.line.SourceStation;

/**
 * Reads back the lines of a network that Marey exported. GTFS has no place for them, so they stand
 * in a file of their own, which other programs ignore.
 */
final class StatedLines {
  static final String FILE = "marey_lines.txt";
  static final List<String> COLUMNS = List.of("line_name", "stop_id", "km");

  private final Map<String, List<SourceStation>> lines = new LinkedHashMap<>();

  /** A stop at which no chosen trip calls is a gap in its line. */
  StatedLines(FeedFiles files, FeedStations stations, ImportNotes report) {
    files.readOptional(
        FILE,
        COLUMNS,
        Limits.CALLS,
        row ->
            lines
                .computeIfAbsent(row.required("line_name"), name -> new ArrayList<>())
                .add(
                    new SourceStation(
                        stations.any(row.required("stop_id")),
                        row.decimal("km", 1_000_000),
                        null,
                        null)),
        report);
  }

  /**
   * The parts of the lines on which the journeys run, without workings; none unless they hold every
   * leg, as after an edit of the feed they may not.
   */
  List<PublishedLine> under(List<TripRun> journeys) {
    Set<Set<String>> legs = new HashSet<>();
    for (List<String> way : journeys.stream().map(TripRun::stations).distinct().toList()) {
      IntStream.range(1, way.size()).forEach(at -> legs.add(Set.of(way.get(at - 1), way.get(at))));
    }
    List<PublishedLine> used = new ArrayList<>();
    lines.forEach(
        (name, row) -> {
          int start = 0;
          Set<String> seen = new HashSet<>();
          for (int at = 0; at < row.size(); at++) {
            seen.add(row.get(at).name());
            String next = at + 1 == row.size() ? null : row.get(at + 1).name();
            if (next == null
                || seen.contains(next)
                || !legs.remove(new HashSet<>(Arrays.asList(row.get(at).name(), next)))) {
              if (at > start) {
                used.add(new PublishedLine(name, row.subList(start, at + 1), List.of()));
              }
              start = at + 1;
              seen.clear();
            }
          }
        });
    return legs.isEmpty() ? used : List.of();
  }
}
