package org.marey.io.published.printed;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.marey.io.published.line.UniqueNames;

/** Lists the words with which printed timetables label their rows and columns. */
enum Heading {
  STATION("station stations stationname stop stops bahnhof gare estacion stazione ایستگاه 车站 站名"),
  LINE("line"),
  TRAIN("train trains trainno trainnumber trainname no nr number zug zugnummer tren treno قطار 车次"),
  TYPE("type traintype category class gattung"),
  KM("km kms kilometre kilometres kilometer kilometers distance distancekm کیلومتر 公里"),
  MILES("mi mile miles mileage distancemi distancemiles"),
  METRES("metres meters distancem"),
  /** Stands over running times and the like, which look like times of day. */
  DURATION(
      "run runtime runningtime runningtimes traveltime journeytime triptime duration dwell layover min mins minutes diff fahrzeit dauer duree"),
  DIRECTION("direction read"),
  ARRIVAL_OR_DEPARTURE(
      "a ar arr arrive arrives arrival an ank ورود 到 d dp dep depart departs departure lv ab abf خروج 发 开"),
  /** Says something of a train that a plan does not hold. */
  ASIDE("track platform plat gleis voie note notes days position operator facilities zone"),
  NONE("");

  private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]");
  private static final int LONGEST = 20;
  private static final Map<String, Heading> BY_WORD = new HashMap<>();

  static {
    for (Heading heading : values()) {
      for (String word : heading.words.split(" ")) {
        BY_WORD.put(word, heading);
      }
    }
  }

  private final String words;

  Heading(String words) {
    this.words = words;
  }

  /** Whatever its letter case and punctuation. */
  static Heading of(String text) {
    return text.isEmpty() || text.length() > LONGEST
        ? NONE
        : BY_WORD.getOrDefault(PUNCTUATION.matcher(UniqueNames.plain(text)).replaceAll(""), NONE);
  }

  /** Whether the numbers under it or beside it are never times. */
  boolean excludesTimes() {
    return this != NONE && this != ARRIVAL_OR_DEPARTURE;
  }
}
