package org.marey.io.published.gtfs;

import java.net.URI;
import java.net.URISyntaxException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.marey.base.text.Wording;
import org.marey.model.MareyFactory;
import org.marey.model.Plan;
import org.marey.model.Publication;
import org.marey.model.Station;
import org.marey.model.topology.Topology;
import org.marey.model.trains.PlannedTrain;
import org.marey.model.trains.Trains;

/** Finds what an exported feed must say and the plan lacks. None of it is ever made up. */
public final class FeedNeeds {
  /** One thing that a feed needs. */
  public enum Need {
    AGENCY,
    AGENCY_URL,
    TIME_ZONE,
    FIRST_DATE,
    LAST_DATE,
    WEEKDAYS,
    COORDINATES
  }

  /** A need that is missing or wrong, with a message for the user. */
  public record Lack(Need need, String message) {}

  private final List<Lack> lacks = new ArrayList<>();

  private FeedNeeds() {}

  /** Empty where a feed can be written that runs on these weekdays. */
  public static List<Lack> lacks(Plan plan, Set<DayOfWeek> weekdays) {
    FeedNeeds needs = new FeedNeeds();
    Publication given =
        plan.getPublication() == null
            ? MareyFactory.eINSTANCE.createPublication()
            : plan.getPublication();
    needs.checkAgency(given);
    needs.checkDates(given, weekdays);
    List<String> unlocated =
        served(plan).stream()
            .filter(station -> station.getLatitude() == null || station.getLongitude() == null)
            .map(Station::getName)
            .toList();
    if (!unlocated.isEmpty()) {
      needs.add(Need.COORDINATES, "the feed needs the coordinates of " + Wording.some(unlocated));
    }
    return needs.lacks;
  }

  /**
   * The stations that trains stop at or pass, in plan order. A junction comes once, on a line that
   * gives its coordinates if any does.
   */
  public static List<Station> served(Plan plan) {
    Topology topology = new Topology(plan.getLines());
    Set<Station> served =
        plan.getLines().stream()
            .flatMap(line -> Trains.of(line).stream())
            .map(PlannedTrain::pattern)
            .distinct()
            .flatMap(pattern -> pattern.getCalls().stream())
            .map(call -> located(call.getStation(), topology))
            .collect(Collectors.toSet());
    return plan.getLines().stream()
        .flatMap(line -> line.getStations().stream())
        .filter(served::contains)
        .toList();
  }

  /** The row of the place that has its coordinates, or else its first. */
  static Station located(Station station, Topology topology) {
    return topology.samePlace(station).stream()
        .filter(row -> row.getLatitude() != null && row.getLongitude() != null)
        .findFirst()
        .orElse(topology.place(station));
  }

  private void checkAgency(Publication given) {
    if (isGiven(given.getAgency(), Need.AGENCY, "the name of the agency")
        && given.getAgency().chars().anyMatch(Character::isISOControl)) {
      add(Need.AGENCY, "the name of the agency holds a tab or a line break");
    }
    if (isGiven(given.getAgencyUrl(), Need.AGENCY_URL, "the web address of the agency")
        && !isWebAddress(given.getAgencyUrl())) {
      add(
          Need.AGENCY_URL,
          "\""
              + given.getAgencyUrl()
              + "\" is not a web address that starts with https:// or http://");
    }
    if (isGiven(given.getTimeZone(), Need.TIME_ZONE, "a time zone")
        && !ZoneId.getAvailableZoneIds().contains(given.getTimeZone())) {
      add(Need.TIME_ZONE, "\"" + given.getTimeZone() + "\" is not a time zone such as Asia/Tehran");
    }
  }

  private void checkDates(Publication given, Set<DayOfWeek> weekdays) {
    LocalDate first = date(given.getFirstDate(), Need.FIRST_DATE, "the first day of service");
    LocalDate last = date(given.getLastDate(), Need.LAST_DATE, "the last day of service");
    if (first == null || last == null) {
      return;
    }
    if (last.isBefore(first)) {
      add(Need.LAST_DATE, "the last day, " + last + ", is before the first, " + first);
    } else if (first
        .datesUntil(last.plusDays(1))
        .limit(DayOfWeek.values().length)
        .noneMatch(day -> weekdays.contains(day.getDayOfWeek()))) {
      add(Need.WEEKDAYS, "none of the chosen weekdays falls between " + first + " and " + last);
    }
  }

  private LocalDate date(String text, Need need, String what) {
    if (!isGiven(text, need, what)) {
      return null;
    }
    try {
      // A year of more than four digits parses, but a feed has no room for it.
      return LocalDate.parse(text.matches("\\d.*") ? text : "");
    } catch (DateTimeParseException failure) {
      add(need, "\"" + text + "\" is not a date written as YYYY-MM-DD");
      return null;
    }
  }

  private boolean isGiven(String text, Need need, String what) {
    if (text == null || text.isBlank()) {
      add(need, "the feed needs " + what);
      return false;
    }
    return true;
  }

  private static boolean isWebAddress(String text) {
    try {
      URI address = new URI(text);
      return text.matches("(?i)https?://.*") && address.getAuthority() != null;
    } catch (URISyntaxException failure) {
      return false;
    }
  }

  private void add(Need need, String message) {
    lacks.add(new Lack(need, message));
  }
}
