package org.marey.io.published.gtfs;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.marey.io.published.line.ImportNotes;

/**
 * Finds the trips, stops or routes that transfers name and the feed does not list. An import holds
 * only the ids of its own routes and day, so the others are looked up at the end, in one pass.
 */
final class UnknownIds {
  private final String kind;
  private final Map<String, Integer> firstRows = new LinkedHashMap<>();

  /** The kind is "trip", "stop" or "route". */
  UnknownIds(String kind) {
    this.kind = kind;
  }

  /** An empty id names nothing, and is passed over. */
  void lookUp(String id, FeedTable row) {
    if (!id.isEmpty()) {
      firstRows.putIfAbsent(id, row.number());
    }
  }

  void report(FeedFiles files, ImportNotes report) {
    String file = kind + "s.txt";
    String column = kind + "_id";
    if (!firstRows.isEmpty()
        && files.readOptional(
            file,
            List.of(column),
            FeedTable.ANY_ROWS,
            row -> firstRows.remove(row.text(column)),
            report)) {
      report.drop(
          "Transfers that name a " + kind + " which is not in " + file,
          firstRows.entrySet().stream()
              .map(id -> id.getKey() + " (row " + id.getValue() + " of transfers.txt)")
              .toList());
    }
  }
}
