package org.marey.ui.diagram.line;

import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.marey.model.MareyPackage.Literals;
import org.marey.model.Station;
import org.marey.ui.typed.FeatureText;

/**
 * A field is a value that can be typed into a station's row of the Line page, with its place in the
 * row.
 */
enum StationField {
  KM("km", "Change km", Literals.STATION__KM, 12, 58),
  NAME("Station", "Rename Station", Literals.STATION__NAME, 196, 190),
  TRACKS("Tracks each way", "Change Tracks", Literals.STATION__TRACKS, 420, 34),
  SHARED("Shared", "Change Shared Tracks", Literals.STATION__SHARED_TRACKS, 524, 34),
  HEADWAY("Headway", "Change Headway", Literals.STATION__HEADWAY, 600, 90);

  /** The fields with buttons that take one away and add one. */
  static final List<StationField> COUNTS = List.of(TRACKS, SHARED);

  final String heading;
  final String edit;
  final int x;
  final int width;
  private final EAttribute feature;

  StationField(String heading, String edit, EAttribute feature, int x, int width) {
    this.heading = heading;
    this.edit = edit;
    this.feature = feature;
    this.x = x;
    this.width = width;
  }

  String text(Station station) {
    return FeatureText.text(station, feature);
  }

  /** Whether a count can change so. A station keeps a track for each direction. */
  boolean canChange(Station station, int change) {
    return count(station) + change >= 0
        && station.getTracks() + station.getSharedTracks() + change > 0;
  }

  int count(Station station) {
    return (Integer) station.eGet(feature);
  }

  void set(Station station, String typed) {
    FeatureText.set(station, feature, typed);
  }
}
