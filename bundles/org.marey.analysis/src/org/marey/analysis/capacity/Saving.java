package org.marey.analysis.capacity;

/** The weighted delay that a measure saves lies from {@code least} to {@code most} seconds. */
public record Saving(Measure measure, long least, long most) {
  /** Whether the range is one figure. */
  public boolean isProven() {
    return least == most;
  }
}
