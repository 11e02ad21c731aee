package org.marey.base;

/**
 * Sets the size of the largest plan that Marey takes. Inside these limits no sum of times or delays
 * overflows.
 */
public final class Limits {
  /** On one line. */
  public static final int STATIONS = 1_000;

  /** In one plan, with series expanded. */
  public static final int TRAINS = 100_000;

  /** Visits of a train to a station in one plan. */
  public static final int CALLS = 2_000_000;

  /** At one station in one direction; it may have as many shared ones again. */
  public static final int TRACKS = 99;

  /** Of one train, and of one of its stops. */
  public static final int WEIGHT = 10_000;

  /** The latest time and the longest duration in a plan, in seconds: 1,000 hours. */
  public static final int TIME = 3_600_000;

  /** The latest time in a timetable, in seconds. Queues can carry a train past {@link #TIME}. */
  public static final int TIMETABLE_TIME = 99_999 * 3600;

  /** Between the trains of one plan, with repeated links and strict series expanded. */
  public static final int LINKS = 500_000;

  /** Pairs of calls that the links of one plan tie. An interval over a whole run ties many. */
  public static final int LINKED_CALLS = 4_000_000;

  /** Flat crossings in one plan, counted for each pair of sections that they concern. */
  public static final int CROSSINGS = 100_000;

  private Limits() {}
}
