package org.marey.ui.document;

/**
 * What to scroll into view on the current line. Any part may be null.
 *
 * @param time in seconds from midnight
 * @param span how many seconds to show around that time
 */
public record Place(TrainRef train, String station, Integer time, Integer span) {
  /** At the zoom that there is. */
  public Place(TrainRef train, String station, Integer time) {
    this(train, station, time, null);
  }

  /** A whole train. */
  public static Place of(TrainRef train) {
    return new Place(train, null, null);
  }
}
