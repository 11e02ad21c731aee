package org.marey.io.published.gtfs;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.marey.base.InputException;
import org.marey.io.published.line.RouteColours;

/** A route of a feed, and how often it runs. */
public final class Route {
  private static final String UNKNOWN_MODE = "unknown";
  private static final Set<String> RAILWAYS =
      Set.of("rail", "metro", "tram", "monorail", "cable tram", "funicular");
  private static final List<String> MODES =
      List.of("tram", "metro", "rail", "bus", "ferry", "cable tram", "aerial lift", "funicular");

  /** The extended route types come in hundreds, from 100 on. */
  private static final List<String> EXTENDED_MODES =
      List.of(
          "rail",
          "coach",
          "rail",
          "metro",
          "metro",
          "metro",
          "bus",
          "trolleybus",
          "tram",
          "ferry",
          "air",
          "ferry",
          "aerial lift",
          "funicular",
          "taxi");

  private final String id;
  private final String shortName;
  private final String longName;
  private final boolean placeholder;
  private final String mode;
  private final String colour;
  private final String agency;
  private final Map<ServiceCalendar, Long> runs = new HashMap<>();

  Route(FeedTable row) throws InputException {
    id = row.required("route_id");
    shortName = row.name("route_short_name");
    longName = row.name("route_long_name");
    placeholder = row.isPlaceholder("route_short_name") || row.isPlaceholder("route_long_name");
    mode = mode(row.text("route_type"));
    colour = RouteColours.onWhite(row.text("route_color"));
    agency = row.text("agency_id");
  }

  /** A typical day in the first year of these routes, on the busiest kind of weekday. */
  public static Optional<LocalDate> usualDay(List<Route> routes) {
    return days(routes).map(UsualDay::usual);
  }

  /** Empty where none of the routes ever runs. */
  static Optional<UsualDay> days(List<Route> routes) {
    Map<ServiceCalendar, Long> together = new HashMap<>();
    routes.forEach(route -> route.runs.forEach((days, n) -> together.merge(days, n, Long::sum)));
    return together.isEmpty() ? Optional.empty() : Optional.of(new UsualDay(together));
  }

  /** Its route_id. */
  public String id() {
    return id;
  }

  /** Its short and long names together. */
  public String name() {
    return shortName.isEmpty() || longName.isEmpty() || longName.startsWith(shortName)
        ? lineName()
        : shortName + ": " + longName;
  }

  /** Such as rail, metro or bus. */
  public String mode() {
    return mode;
  }

  /** Whether it runs on rails, or does not say how it runs. */
  public boolean isRailway() {
    return RAILWAYS.contains(mode) || mode.equals(UNKNOWN_MODE);
  }

  boolean isMainLine() {
    return mode.equals("rail") || mode.equals(UNKNOWN_MODE);
  }

  /** Whether a name of it holds only a sign for "no name". */
  boolean hasPlaceholder() {
    return placeholder;
  }

  /** On that service day, with frequencies expanded. */
  public long runs(LocalDate date) {
    return runs(runs, date);
  }

  /** Empty for a route that never runs. */
  public Optional<LocalDate> firstDate() {
    return runs.keySet().stream().map(ServiceCalendar::first).min(Comparator.naturalOrder());
  }

  /** Empty for a route that never runs. */
  public Optional<LocalDate> lastDate() {
    return runs.keySet().stream().map(ServiceCalendar::last).max(Comparator.naturalOrder());
  }

  /** Such as "2031-01-06 to 2031-12-13". */
  public String dates() {
    return firstDate().map(first -> first + " to " + lastDate().orElseThrow()).orElse("no day");
  }

  void addRuns(ServiceCalendar service, long count) {
    runs.merge(service, count, Long::sum);
  }

  boolean isNamed(String typed) {
    return Stream.of(id, shortName, longName).anyMatch(typed::equalsIgnoreCase);
  }

  /** What its trains are called as a kind. */
  String type() {
    return shortName.isEmpty() ? lineName() : shortName;
  }

  String lineName() {
    return longName.isEmpty() ? shortName.isEmpty() ? id : shortName : longName;
  }

  String colour() {
    return colour;
  }

  String agency() {
    return agency;
  }

  private static long runs(Map<ServiceCalendar, Long> services, LocalDate date) {
    long runs = 0;
    for (Map.Entry<ServiceCalendar, Long> service : services.entrySet()) {
      runs += service.getKey().runsOn(date) ? service.getValue() : 0;
    }
    return runs;
  }

  private static String mode(String type) {
    if (!type.matches("\\d{1,4}([.,]0+)?")) {
      return UNKNOWN_MODE;
    }
    int code = Integer.parseInt(type.split("[.,]")[0]);
    if (code >= 100) {
      return code / 100 > EXTENDED_MODES.size() ? "other" : EXTENDED_MODES.get(code / 100 - 1);
    }
    return switch (code) {
      case 11 -> "trolleybus";
      case 12 -> "monorail";
      default -> code < MODES.size() ? MODES.get(code) : "other";
    };
  }
}
