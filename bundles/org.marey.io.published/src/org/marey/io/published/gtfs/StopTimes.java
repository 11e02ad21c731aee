package org.marey.io.published.gtfs;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.marey.base.InputException;
import org.marey.base.Limits;
import org.marey.io.published.line.ImportNotes;
import org.marey.io.published.line.PlanBuilder;
import org.marey.io.published.line.UniqueNames;

/**
 * Hands the rows of stop_times.txt to the chosen trips. A row whose trip_id is mistyped would turn
 * a stop into a pass, so it is a fault of the trip whose rows it stands among.
 */
final class StopTimes {
  private static final List<String> COLUMNS =
      List.of("trip_id", "stop_id", "stop_sequence", "arrival_time", "departure_time");
  private static final int MOST_STRAYS = 100_000;

  /** The first row of a trip that trips.txt lacks, with the trips of the rows around it. */
  private static final class Stray {
    private String id;
    private int row;
    private String place;
    private int sequence;
    private String before;
    private String after;
    private boolean alone = true;
  }

  private final Map<String, Trip> chosen;
  private final TripIds listed;
  private final Map<String, Stray> strays = new LinkedHashMap<>();
  private String previous;
  private Stray open;
  private int kept;

  StopTimes(Map<String, Trip> chosen, TripIds listed) {
    this.chosen = chosen;
    this.listed = listed;
  }

  void read(Path feed, FeedFiles files, ImportNotes report) throws InputException {
    files.read("stop_times.txt", COLUMNS, FeedTable.ANY_ROWS, this::add);
    PlanBuilder.requireSize(feed, chosen.size(), kept);
    List<String> dropped = new ArrayList<>();
    for (Stray stray : strays.values()) {
      Trip owner = stray.alone ? owner(stray) : null;
      if (owner == null) {
        dropped.add(UniqueNames.shortened(stray.id) + " (row " + stray.row + ")");
      } else {
        owner.faults.add(
            stray.place
                + ": trip_id \""
                + UniqueNames.shortened(stray.id)
                + "\" is not in trips.txt; is it "
                + owner.id
                + "?");
      }
    }
    report.drop("Stop times of trips that are not in trips.txt", dropped);
  }

  private void add(FeedTable row) {
    String id = row.text("trip_id");
    Trip trip = chosen.get(id);
    if (trip != null && kept++ <= Limits.CALLS) {
      trip.add(row);
    }
    if (open != null) {
      open.after = id;
      open.alone &= !id.equals(open.id);
      open = null;
    }
    if (trip == null && !id.equals(previous) && !listed.contains(id)) {
      note(id, row);
    }
    previous = id;
  }

  private void note(String id, FeedTable row) {
    if (strays.containsKey(id)) {
      strays.get(id).alone = false;
    } else if (strays.size() < MOST_STRAYS && !row.text("stop_id").isEmpty()) {
      open = new Stray();
      open.id = id;
      open.row = row.number();
      open.place = row.place();
      String sequence = row.text("stop_sequence");
      open.sequence = sequence.matches("\\d{1,9}") ? Integer.parseInt(sequence) : -1;
      open.before = previous;
      strays.put(id, open);
    }
  }

  /** The chosen trip just before or after the row, if its sequence has room for it. */
  private Trip owner(Stray stray) {
    Trip before = chosen.get(stray.before);
    Trip after = chosen.get(stray.after);
    return hasRoom(before, stray.sequence, -1)
        ? before
        : hasRoom(after, stray.sequence, 1) ? after : null;
  }

  /** The side is -1 where the trip must have an earlier stop time, and 1 for a later one. */
  private static boolean hasRoom(Trip trip, int sequence, int side) {
    List<Integer> sides =
        trip == null
            ? List.of()
            : trip.stopTimes.stream()
                .map(time -> Integer.signum(time.sequence() - sequence))
                .toList();
    return sides.contains(side) && !sides.contains(0);
  }
}
