package org.marey.io.published;

/** A unit in which a source may give distances. The shortest comes first. */
public enum DistanceUnit {
  FT("feet", 0.0003048),
  M("metres", 0.001),
  KM("km", 1),
  MI("miles", 1.609344);

  private final String words;
  private final double km;

  DistanceUnit(String words, double km) {
    this.words = words;
    this.km = km;
  }

  /** Its name in a sentence. */
  public String words() {
    return words;
  }

  /** Its length. */
  public double km() {
    return km;
  }
}
