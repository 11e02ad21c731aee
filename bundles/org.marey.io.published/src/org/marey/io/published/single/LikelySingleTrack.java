package org.marey.io.published.single;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.marey.model.Line;
import org.marey.model.Station;

/**
 * Finds the stretches on which opposing trains never meet between stations, though they often would
 * if each direction were timed without regard to the other.
 */
final class LikelySingleTrack {
  /** Where chance gives this many meets on average, it gives none one time in twenty. */
  private static final double OFTEN = 3;

  private static final int MOST_SLIPS = 10;
  private static final int HOUR = 3600;

  private final PublishedCalls traffic;
  private final MeetFinder meets = new MeetFinder(section -> true, Set.of());

  LikelySingleTrack(PublishedCalls traffic) {
    this.traffic = traffic;
  }

  /** Each stretch as its stations, in the order of the line. */
  List<List<Station>> on(Line line) {
    List<Station> stations = line.getStations();
    List<List<Station>> stretches = new ArrayList<>();
    int start = 0;
    boolean afterMeets = false;
    double expected = 0;
    double independent = 0;
    for (int index = 1; index <= stations.size(); index++) {
      Station section = index < stations.size() ? stations.get(index) : null;
      double chance = section == null ? 0 : expectedMeets(section);
      boolean hasMeets = chance > 0 && openMeets(section) > 0;
      if (chance > 0 && !hasMeets) {
        expected += chance;
        independent += chance * shareOfDistinct(section);
        continue;
      }
      // A gap in double track needs more evidence: some section is spared by luck, and a clock-face
      // service meets at the same spots all day.
      if (afterMeets && hasMeets ? independent >= 2 * OFTEN : expected >= OFTEN) {
        stretches.add(stations.subList(start, index));
      }
      start = index;
      afterMeets = hasMeets;
      expected = 0;
      independent = 0;
    }
    return stretches;
  }

  /** Whether more trains meet on the open line than the slips of a draft would explain. */
  boolean isPlainlyDouble(Station section) {
    return openMeets(section) >= Math.max(MOST_SLIPS + 1, expectedMeets(section) / 2);
  }

  private int openMeets(Station section) {
    List<PublishedCall> unexplained = new ArrayList<>();
    traffic.forOpposing(
        section,
        0,
        (first, second) -> {
          if (meets.of(first, second).isEmpty()) {
            unexplained.add(first);
          }
        });
    return unexplained.size();
  }

  /** If every train of one direction were moved at random by up to an hour either way. */
  private double expectedMeets(Station section) {
    List<PublishedCall> passages = traffic.over(section);
    Station end = traffic.topology.place(section);
    List<PublishedCall> back = passages.stream().filter(call -> call.place != end).toList();
    double expected = 0;
    int from = 0;
    int to = 0;
    for (PublishedCall call : passages) {
      if (call.place == end) {
        while (from < back.size() && back.get(from).entry() < call.entry() - HOUR) {
          from++;
        }
        while (to < back.size() && back.get(to).entry() < call.entry() + HOUR) {
          to++;
        }
        expected += (to - from) * (double) call.usualRun / HOUR;
      }
    }
    return expected;
  }

  /** The share of the trains that do not repeat another at the same minute of the hour. */
  private double shareOfDistinct(Station section) {
    List<PublishedCall> passages = traffic.over(section);
    long distinct =
        passages.stream()
            .map(call -> List.of(call.place, Math.floorMod(call.entry(), HOUR) / 60))
            .distinct()
            .count();
    return (double) distinct / passages.size();
  }
}
