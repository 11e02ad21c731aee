package org.marey.ui.diagram.line;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.marey.base.Limits;
import org.marey.model.Station;
import org.marey.ui.edits.EditRefused;
import org.marey.ui.edits.StationEdits;

/** What can be typed into a station's row, and where in the row it stands. */
enum Field {
  KM("km", "Change km", 12, 58),
  NAME("Station", "Rename Station", 196, 190),
  TRACKS("Tracks each way", "Change Tracks", 420, 34),
  HEADWAY("Headway", "Change Headway", 508, 76);

  private static final Pattern DURATION = Pattern.compile("(\\d{1,7}) ?s?|(\\d{1,4}) ?min");

  final String heading;
  final String edit;
  final int x;
  final int width;

  Field(String heading, String edit, int x, int width) {
    this.heading = heading;
    this.edit = edit;
    this.x = x;
    this.width = width;
  }

  String text(Station station) {
    return switch (this) {
      case KM ->
          station.getKm() == null
              ? ""
              : BigDecimal.valueOf(station.getKm()).stripTrailingZeros().toPlainString();
      case NAME -> station.getName();
      case TRACKS -> Integer.toString(station.getTracks());
      case HEADWAY -> station.getHeadway() + " s";
    };
  }

  void set(Station station, String typed) {
    String text = typed.strip().toLowerCase(Locale.ROOT);
    switch (this) {
      case KM -> station.setKm(text.isEmpty() ? null : km(text));
      case NAME -> StationEdits.rename(station, typed);
      case TRACKS -> station.setTracks(tracks(text));
      case HEADWAY -> station.setHeadway(seconds(text));
    }
  }

  private static Double km(String text) {
    if (!text.matches("-?\\d{1,6}([.,]\\d*)?")) {
      throw new EditRefused("“" + text + "” is not a position. Write km, such as 12.5.");
    }
    return Double.valueOf(text.replace(',', '.'));
  }

  private static int tracks(String text) {
    int tracks = text.matches("\\d{1,9}") ? Integer.parseInt(text) : 0;
    if (tracks < 1 || tracks > Limits.TRACKS) {
      throw new EditRefused("A station has from 1 to " + Limits.TRACKS + " tracks each way.");
    }
    return tracks;
  }

  private static int seconds(String text) {
    Matcher parts = DURATION.matcher(text);
    if (!parts.matches()) {
      throw new EditRefused("“" + text + "” is not a headway. Write 90 s or 2 min.");
    }
    return parts.group(1) != null
        ? Integer.parseInt(parts.group(1))
        : Integer.parseInt(parts.group(2)) * 60;
  }
}
