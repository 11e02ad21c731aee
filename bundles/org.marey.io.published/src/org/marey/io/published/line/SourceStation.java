package org.marey.io.published.line;

/** A station as a source knows it. What the source does not know is null. */
public record SourceStation(
    String name, Double km, Double latitude, Double longitude, StationLayout layout) {
  private static final double EARTH_RADIUS_KM = 6371.0088;

  /** One whose tracks are unknown. */
  public SourceStation(String name, Double km, Double latitude, Double longitude) {
    this(name, km, latitude, longitude, StationLayout.UNKNOWN);
  }

  /** Whether it has coordinates. */
  public boolean isLocated() {
    return latitude != null && longitude != null;
  }

  /** The great-circle distance in km; NaN, which fails every comparison, where it is unknown. */
  public double distance(SourceStation other) {
    return isLocated() && other.isLocated()
        ? distance(latitude, longitude, other.latitude, other.longitude)
        : Double.NaN;
  }

  /** The great-circle distance in km between two points given in degrees. */
  public static double distance(double lat1, double lon1, double lat2, double lon2) {
    double north = Math.sin(Math.toRadians(lat2 - lat1) / 2);
    double east = Math.sin(Math.toRadians(lon2 - lon1) / 2);
    double share = Math.cos(Math.toRadians(lat1)) * Math.cos(Math.toRadians(lat2));
    return 2
        * EARTH_RADIUS_KM
        * Math.asin(Math.min(1, Math.sqrt(north * north + share * east * east)));
  }

  /** Whether the way between two places is at most this many times as long through this one. */
  public boolean liesBetween(SourceStation one, SourceStation other, double detour) {
    return distance(one) + distance(other) <= detour * one.distance(other);
  }

  /** The same place under another name. */
  public SourceStation named(String otherName) {
    return new SourceStation(otherName, km, latitude, longitude, layout);
  }

  /** The same place at a position along the line. */
  public SourceStation at(Double position) {
    return new SourceStation(name, position, latitude, longitude, layout);
  }
}
