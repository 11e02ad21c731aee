package org.marey.io.published.line;

import org.marey.model.Boarding;

/**
 * Holds what a source says of a train at one station. Both times are known, or both are {@link
 * #UNTIMED}.
 *
 * @param stops false for a pass
 */
public record Halt(
    String station,
    int arrival,
    int departure,
    boolean stops,
    Boarding pickup,
    Boarding dropOff,
    HaltDetails details) {
  /** A time that the source leaves blank. */
  public static final int UNTIMED = Integer.MIN_VALUE;

  /** One without a word on tracks. */
  public Halt(
      String station,
      int arrival,
      int departure,
      boolean stops,
      Boarding pickup,
      Boarding dropOff) {
    this(station, arrival, departure, stops, pickup, dropOff, HaltDetails.NONE);
  }

  /** One without a word on boarding. */
  public Halt(String station, int arrival, int departure, boolean stops) {
    this(station, arrival, departure, stops, Boarding.YES, Boarding.YES);
  }

  /** Whether the source gives its times. */
  public boolean isTimed() {
    return departure != UNTIMED;
  }

  /** The same halt some seconds later. */
  public Halt later(int seconds) {
    return isTimed() ? timed(arrival + seconds, departure + seconds) : this;
  }

  /** The same halt with other times. */
  public Halt timed(int otherArrival, int otherDeparture) {
    return new Halt(station, otherArrival, otherDeparture, stops, pickup, dropOff, details);
  }

  /** The same halt at a station of another name. */
  public Halt at(String otherStation) {
    return new Halt(otherStation, arrival, departure, stops, pickup, dropOff, details);
  }

  /** The same halt with other details. */
  public Halt with(HaltDetails otherDetails) {
    return new Halt(station, arrival, departure, stops, pickup, dropOff, otherDetails);
  }
}
