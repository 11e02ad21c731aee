package org.marey.io.published.gtfs;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.marey.base.InputException;
import org.marey.io.published.line.Halt;
import org.marey.io.published.line.ImportNotes;

/**
 * Tells when the trips that frequencies.txt repeats leave. The end of a period is not part of it.
 */
final class Frequencies {
  private static final int MOST_ROWS = 1_000_000;

  private record Period(int start, int end, int headway) {
    int runs() {
      return (end - start + headway - 1) / headway;
    }
  }

  private final Map<String, Set<Period>> periods = new LinkedHashMap<>();

  Frequencies(FeedFiles files, ImportNotes report) {
    files.readOptional(
        "frequencies.txt",
        List.of("trip_id", "start_time", "end_time", "headway_secs"),
        MOST_ROWS,
        this::add,
        report);
  }

  Set<String> trips() {
    return periods.keySet();
  }

  boolean repeats(String trip) {
    return periods.containsKey(trip);
  }

  /** 1 for a trip that is not repeated. */
  long runs(String trip) {
    return repeats(trip) ? periods.get(trip).stream().mapToLong(Period::runs).sum() : 1;
  }

  /** The departures of a repeated trip from its first stop, in order. */
  int[] departures(String trip) {
    return periods.get(trip).stream()
        .flatMapToInt(
            period -> IntStream.range(0, period.runs()).map(n -> period.start + n * period.headway))
        .sorted()
        .distinct()
        .toArray();
  }

  private void add(FeedTable row) throws InputException {
    Period period =
        new Period(row.time("start_time"), row.time("end_time"), row.whole("headway_secs"));
    if (period.start == Halt.UNTIMED || period.end == Halt.UNTIMED) {
      throw row.fault("start_time and end_time must both be given");
    }
    if (period.end < period.start) {
      throw row.fault("end_time is before start_time; after midnight, count on from 24:00:00");
    }
    if (period.headway == 0) {
      throw row.unreadable("headway_secs", "at least 1");
    }
    periods.computeIfAbsent(row.required("trip_id"), trip -> new HashSet<>()).add(period);
  }
}
