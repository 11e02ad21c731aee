package org.marey.ui.document;

/**
 * What to scroll into view on the current line. Any part may be null.
 *
 * @param time in seconds from midnight
 */
public record Place(TrainRef train, String station, Integer time) {
  /** A whole train. */
  public static Place of(TrainRef train) {
    return new Place(train, null, null);
  }
}
