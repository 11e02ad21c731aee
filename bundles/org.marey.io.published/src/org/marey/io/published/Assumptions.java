package org.marey.io.published;

import java.util.ArrayList;
import java.util.List;
import org.marey.base.InputException;
import org.marey.base.Limits;

/**
 * Supplies what a plan needs and a published timetable does not say. Durations are seconds.
 *
 * @param tracks per direction; a station gets more where the published times need them
 * @param headway at every station; null for {@link #USUAL_HEADWAY}, lowered at a station where the
 *     published trains follow closer
 * @param dwell at a stop for which only one time is published
 * @param maxDwell how long a train may stand at a stop
 * @param margin the percentage of a published running time that a train can make up
 * @param slowdown the percentage by which a train may run slower than published
 * @param windows where the published departure is also the earliest
 */
public record Assumptions(
    int tracks,
    Integer headway,
    int dwell,
    int maxDwell,
    int margin,
    int slowdown,
    Windows windows) {
  /** Where no headway is given. */
  public static final int USUAL_HEADWAY = 120;

  /** The largest margin, in percent. */
  public static final int MOST_MARGIN = 50;

  /** The largest slowdown, in percent. */
  public static final int MOST_SLOWDOWN = 1000;

  /** The longest headway or dwell. */
  public static final int MOST_SECONDS = 86_400;

  /** For a user who gives none. */
  public static final Assumptions DEFAULT = new Assumptions(1, null, 0, 600, 5, 50, Windows.STOPS);

  /** Where a train may not leave before its published time. */
  public enum Windows {
    /** At every stop: delay is then lateness against the published timetable. */
    STOPS,
    /** At its first station only: the solver retimes the rest. */
    ORIGIN
  }

  /** Refuses every value that is out of range. */
  public void validate() throws InputException {
    List<String> problems = new ArrayList<>();
    range("the number of tracks", tracks, 1, Limits.TRACKS, problems);
    if (headway != null) {
      range("the headway in seconds", headway, 1, MOST_SECONDS, problems);
    }
    range("the dwell in seconds", dwell, 0, MOST_SECONDS, problems);
    range("the longest dwell in seconds", maxDwell, Math.max(1, dwell), MOST_SECONDS, problems);
    range("the margin in percent", margin, 0, MOST_MARGIN, problems);
    range("the slowdown in percent", slowdown, 0, MOST_SLOWDOWN, problems);
    if (!problems.isEmpty()) {
      throw new InputException(problems);
    }
  }

  private static void range(String what, int value, int least, int most, List<String> problems) {
    if (value < least || value > most) {
      problems.add(what + " must be from " + least + " to " + most + ", not " + value);
    }
  }
}
