package org.marey.ui.document;

/**
 * A place names a train, a station or a time that the diagram is to scroll into view. Any part may
 * be null.
 *
 * @param time in seconds from midnight
 * @param span how many seconds to show around that time
 */
public record DiagramPlace(TrainRef train, String station, Integer time, Integer span) {
  /** At the zoom that there is. */
  public DiagramPlace(TrainRef train, String station, Integer time) {
    this(train, station, time, null);
  }

  /** A whole train. */
  public static DiagramPlace of(TrainRef train) {
    return new DiagramPlace(train, null, null);
  }
}
