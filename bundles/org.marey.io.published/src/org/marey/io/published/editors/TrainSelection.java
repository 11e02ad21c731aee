package org.marey.io.published.editors;

import java.time.DayOfWeek;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.ToLongFunction;
import org.marey.io.published.line.ImportNotes;

/**
 * Says which trains of an editor's file to take. Null stands for the default.
 *
 * @param diagram its name, or its number from 1; by default the first
 * @param day by default the first with the most trains
 * @param from the earliest departure of a repeating pattern, in seconds; by default {@link #START}
 * @param until no train of the pattern leaves at this time or later; by default {@link #END}
 */
public record TrainSelection(String diagram, DayOfWeek day, Integer from, Integer until) {
  /** Of the day over which a pattern is repeated. */
  public static final int START = 5 * 3600;

  /** Likewise. */
  public static final int END = 24 * 3600;

  /** For a user who chooses nothing. */
  public static final TrainSelection DEFAULT = new TrainSelection(null, null, null, null);

  /** As people write it: Monday. */
  public static String name(DayOfWeek day) {
    return day.name().charAt(0) + day.name().substring(1).toLowerCase(Locale.ROOT);
  }

  /** The chosen day, or else the first on which the most trains run. The report says which. */
  DayOfWeek day(ToLongFunction<DayOfWeek> trains, ImportNotes report) {
    List<DayOfWeek> week = List.of(DayOfWeek.values());
    DayOfWeek taken = day != null ? day : Collections.max(week, Comparator.comparingLong(trains));
    report.assume(
        "The day is "
            + name(taken)
            + (day == null ? ", the first with the most trains" : "")
            + " (--day).");
    return taken;
  }
}
