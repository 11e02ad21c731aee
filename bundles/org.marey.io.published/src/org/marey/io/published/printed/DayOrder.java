package org.marey.io.published.printed;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.marey.io.published.line.ImportNotes;
import org.marey.io.published.line.Working;

/** Puts trains into the part of the day that their place in the table shows. */
final class DayOrder {
  private static final int HOUR = 3600;

  /** A train that is listed last is taken for the night after only if it leaves before this. */
  private static final int DAWN = 6 * HOUR;

  /** After a longer pause than this, an earlier time may as well start another list. */
  private static final int LONGEST_PAUSE = 5 * HOUR;

  private DayOrder() {}

  /** Where a table has no hour above 12, a train at 1:00 that follows one at 11:00 is at 13:00. */
  static void carryPastNoon(List<PrintedTrain> trains, ImportNotes report) {
    List<String> carried = new ArrayList<>();
    List<String> doubtful = new ArrayList<>();
    Map<Boolean, PrintedTrain> last = new HashMap<>();
    for (int index = 0; index < trains.size(); index++) {
      PrintedTrain train = trains.get(index);
      PrintedTrain ahead = last.get(train.down());
      int gap = ahead == null || !train.inDoubt() ? 0 : train.behind(ahead);
      int nearest = Math.floorMod(gap + HOUR, TrainColumn.HALF_DAY) - HOUR;
      if (nearest != gap) {
        // A first train at 12:30 may be one of the night before.
        boolean afterNoon = ahead.working().departure() >= TrainColumn.HALF_DAY && index > 1;
        if (nearest <= LONGEST_PAUSE || afterNoon) {
          trains.set(index, train.later(nearest - gap));
          carried.add(trains.get(index).label());
        } else if (gap < 0) {
          doubtful.add(train.label());
        }
      }
      last.put(train.down(), trains.get(index));
    }
    report.assume("The table has a 12-hour clock; by their order these trains leave at", carried);
    report.assume(
        "These trains are listed after later ones and taken as printed; for a 12-hour clock, write"
            + " AM or PM beside the times or above each train",
        doubtful);
  }

  /** Trains at 0:20 that follow the evening's last belong to the same service day. */
  static void carryPastMidnight(List<PrintedTrain> trains, ImportNotes report) {
    int start = trains.size();
    while (start > 0 && trains.get(start - 1).working().departure() < DAWN) {
      start--;
    }
    List<String> carried = new ArrayList<>();
    for (int index = Math.max(1, start); index < trains.size() && start > 0; index++) {
      Working working = trains.get(index).working();
      int evening = trains.get(start - 1).working().departure();
      if (evening - working.departure() > TrainColumn.HALF_DAY
          && working.departure() < trains.get(0).working().departure()) {
        trains.set(index, trains.get(index).later(TrainColumn.DAY));
        carried.add(working.name());
      }
    }
    report.assume("Trains listed after those of the evening run after midnight", carried);
  }
}
