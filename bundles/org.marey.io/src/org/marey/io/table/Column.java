package org.marey.io.table;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Lists the columns of all tables, with the other headings that people give them. */
enum Column {
  LINE("linename"),
  STATION("stationname"),
  KM("kilometre", "kilometer"),
  TRACKS,
  HEADWAY,
  LATITUDE("lat"),
  LONGITUDE("lon", "lng"),
  TRAIN("trainname"),
  TYPE("traintype"),
  MIN_RUN,
  MAX_RUN,
  MIN_DWELL,
  MAX_DWELL,
  EARLIEST_DEPARTURE,
  LATEST_DEPARTURE,
  PINNED_DEPARTURE,
  WEIGHT,
  PATTERN,
  COLOUR("color"),
  SERIES,
  FIRST,
  LAST,
  INTERVAL,
  NUMBER,
  CANCELLED("canceled"),
  SETTING,
  VALUE,
  TIMETABLE,
  ORIGIN,
  ENGINE,
  RULES,
  STATUS,
  BOUND,
  FINGERPRINT,
  MADE_FOR,
  SHEET,
  POSITION,
  ARRIVAL,
  DEPARTURE,
  TRACK,
  SHARED_TRACKS,
  CLEARANCE,
  SECTION,
  BLOCK,
  JUNCTION,
  VIA,
  VISIT,
  USE_TRACKS,
  STOP_WEIGHT,
  STOP_LOSS,
  PICKUP,
  DROP_OFF,
  STRICT,
  TOLERANCE,
  KIND,
  TO_LINE,
  TO_TRAIN,
  TO_SERIES,
  TO_NUMBER,
  TO_STATION,
  MIN("minimum"),
  MAX("maximum"),
  REPEATED,
  MOVE,
  NEIGHBOUR("neighbor"),
  OTHER_MOVE,
  OTHER_NEIGHBOUR("otherneighbor"),
  GAP;

  /** Only units that change nothing: "headway (min)" must not be read as seconds. */
  private static final Pattern UNIT =
      Pattern.compile("(?<=.)[(\\[](?:s|secs?|seconds|km|h?h:mm(?::ss)?)[)\\]]");

  private static final Map<String, Column> BY_KEY = new HashMap<>();

  static {
    for (Column column : values()) {
      BY_KEY.put(key(column.name()), column);
      for (String alias : column.aliases) {
        BY_KEY.put(alias, column);
      }
    }
  }

  private final String[] aliases;

  Column(String... aliases) {
    this.aliases = aliases;
  }

  /** Null for a heading that names no column. */
  static Column of(String heading) {
    return BY_KEY.get(key(heading));
  }

  /** What is left of a heading without letter case, spacing and punctuation. */
  static String key(String heading) {
    StringBuilder key = new StringBuilder();
    for (char character :
        UNIT.matcher(heading.toLowerCase(Locale.ROOT)).replaceAll("").toCharArray()) {
      if (Character.isLetterOrDigit(character)) {
        key.append(character);
      }
    }
    return key.toString();
  }

  /** Whether the heading is this column's with one letter wrong, missing, added or swapped. */
  boolean isMisspelledAs(String heading) {
    String right = key(name());
    String given = key(heading);
    int shorter = Math.min(right.length(), given.length());
    int start = 0;
    while (start < shorter && right.charAt(start) == given.charAt(start)) {
      start++;
    }
    int end = 0;
    while (start + end < shorter
        && right.charAt(right.length() - 1 - end) == given.charAt(given.length() - 1 - end)) {
      end++;
    }
    String lost = right.substring(start, right.length() - end);
    String found = given.substring(start, given.length() - end);
    boolean swapped = lost.length() == 2 && found.contentEquals(new StringBuilder(lost).reverse());
    return right.length() > 4
        && start > 0
        && (swapped || lost.length() <= 1 && found.length() <= 1);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
