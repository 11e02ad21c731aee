package org.marey.base;

/** The largest plan that Marey takes. Inside these limits no sum of times or delays overflows. */
public final class Limits {
  /** On one line. */
  public static final int STATIONS = 1_000;

  /** In one plan, with series expanded. */
  public static final int TRAINS = 100_000;

  /** Visits of a train to a station in one plan. */
  public static final int CALLS = 2_000_000;

  /** At one station in one direction. */
  public static final int TRACKS = 99;

  /** Of one train. */
  public static final int WEIGHT = 10_000;

  /** The latest time and the longest duration in a plan, in seconds: 1,000 hours. */
  public static final int TIME = 3_600_000;

  /** The latest time in a timetable, in seconds. Queues can carry a train past {@link #TIME}. */
  public static final int TIMETABLE_TIME = 99_999 * 3600;

  private Limits() {}
}
