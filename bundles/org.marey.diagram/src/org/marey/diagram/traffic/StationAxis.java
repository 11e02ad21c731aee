package org.marey.diagram.traffic;

/** Says how the stations of a route are spaced. */
public enum StationAxis {
  /** To scale, where the km allow it; else evenly. */
  KM("by km"),
  /** By the quickest running time over each section. */
  TIME("by running time"),
  EVEN("evenly");

  private final String words;

  StationAxis(String words) {
    this.words = words;
  }

  /** Such as "by km". */
  public String words() {
    return words;
  }
}
