package org.marey.analysis.capacity;

/**
 * The weighted delay that a measure saves lies from {@code least} to {@code most} seconds.
 *
 * @param found the difference between the best timetables found, which lies in that range
 */
public record Saving(Measure measure, long least, long found, long most) {
  /** Whether the range is one figure. */
  public boolean isProven() {
    return least == most;
  }
}
