package org.marey.io.published.gtfs;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.marey.base.InputException;
import org.marey.base.text.Wording;
import org.marey.io.published.line.ImportNotes;
import org.marey.io.published.line.PlanBuilder;
import org.marey.io.published.line.UniqueNames;

/**
 * A GTFS feed whose routes and calendars are known. Opening one does not read its stop times, and
 * holds no file open afterwards.
 */
public final class Feed {
  private static final int MOST_ROUTES = 200_000;
  private static final int MOST_TRIPS = 10_000_000;
  private static final List<String> TRIP_COLUMNS = List.of("trip_id", "route_id", "service_id");

  private final Path path;
  private final Map<String, Route> routes = new LinkedHashMap<>();
  private final Map<String, ServiceCalendar> services;
  private final Frequencies frequencies;
  private final ImportNotes faults = new ImportNotes();
  private final TripIds tripIds = new TripIds();

  private Feed(Path path, FeedFiles files) throws InputException {
    this.path = path;
    if (!files.has("calendar.txt") && !files.has("calendar_dates.txt")) {
      throw new InputException(path + ": the feed lacks both calendar.txt and calendar_dates.txt");
    }
    files.read(
        "routes.txt",
        List.of("route_id"),
        MOST_ROUTES,
        row -> routes.putIfAbsent(row.text("route_id"), new Route(row)));
    if (routes.isEmpty()) {
      throw new InputException(path + ": routes.txt lists no route");
    }
    services = ServiceCalendar.read(files, faults);
    frequencies = new Frequencies(files, faults);
    files.read("trips.txt", TRIP_COLUMNS, MOST_TRIPS, this::count);
    tripIds.seal();
  }

  /** From a zip or a folder. */
  public static Feed open(Path path, FeedProgress progress) throws InputException {
    try (FeedFiles files = FeedFiles.open(path, progress)) {
      return new Feed(path, files);
    }
  }

  /** In the feed's order. */
  public List<Route> routes() {
    return List.copyOf(routes.values());
  }

  /** The routes with these ids, or else with these names; "all" stands for every one on rails. */
  public List<Route> routes(List<String> typed) throws InputException {
    Set<Route> found = new LinkedHashSet<>();
    List<String> problems = new ArrayList<>();
    for (String given : typed) {
      String name = UniqueNames.tidy(given);
      List<Route> named =
          routes.containsKey(name)
              ? List.of(routes.get(name))
              : routes.values().stream()
                  .filter(
                      route ->
                          name.equals("all")
                              ? route.isRailway()
                              : !name.isEmpty() && route.isNamed(name))
                  .toList();
      found.addAll(named);
      if (named.isEmpty() && name.equals("all")) {
        problems.add(
            path
                + ": \"all\" means rail, and no route is; choose by id among "
                + Wording.some(withModes(routes())));
      } else if (named.isEmpty()) {
        problems.add(
            path + ": there is no route \"" + name + "\" among " + Wording.some(routes.keySet()));
      }
    }
    if (!problems.isEmpty()) {
      throw new InputException(problems);
    }
    return List.copyOf(found);
  }

  /**
   * Reads what these routes do on one service day. Only their rows are kept in memory.
   *
   * @param date null for a usual day
   */
  public ServiceDay read(List<Route> chosen, LocalDate date, FeedProgress progress)
      throws InputException {
    ImportNotes report = faults.copy();
    LocalDate day = date == null ? usualDay(chosen, report) : date;
    requireRuns(chosen, day, report);
    Set<Route> wanted = Set.copyOf(chosen);
    reportRoutes(wanted, report);
    Map<String, Trip> trips = new LinkedHashMap<>();
    List<String> strays = new ArrayList<>();
    List<String> repeated = new ArrayList<>();
    try (FeedFiles files = FeedFiles.open(path, progress)) {
      files.read(
          "trips.txt",
          TRIP_COLUMNS,
          MOST_TRIPS,
          row -> {
            Route route = routes.get(row.text("route_id"));
            ServiceCalendar service = services.get(row.text("service_id"));
            if (route == null || service == null && wanted.contains(route)) {
              strays.add(row.text("trip_id"));
            } else if (wanted.contains(route)
                && service.runsOn(day)
                && trips.putIfAbsent(row.text("trip_id"), new Trip(row, route)) != null) {
              repeated.add(row.text("trip_id"));
            }
          });
      report.drop(
          "Trips whose route is not in routes.txt, or whose service runs on no day", strays);
      report.drop("Further rows of trips.txt for the same trip_id", repeated);
      report.drop(
          "Frequencies of trips that are not in trips.txt",
          frequencies.trips().stream().filter(trip -> !tripIds.contains(trip)).toList());
      new StopTimes(trips, tripIds).read(path, files, report);
      return new ServiceDay(path, day, files, trips, tripIds, frequencies, report);
    }
  }

  private static LocalDate usualDay(List<Route> chosen, ImportNotes report) {
    UsualDay days = Route.days(chosen).orElse(null);
    if (days == null) {
      return LocalDate.EPOCH;
    }
    LocalDate usual = days.usual();
    LocalDate busiest = days.busiest();
    long runs = chosen.stream().mapToLong(route -> route.runs(usual)).sum();
    long most = chosen.stream().mapToLong(route -> route.runs(busiest)).sum();
    report.assume(
        ("The date is " + usual + ", a usual day with " + Wording.count(runs, "run"))
            + (most > runs ? "; " + busiest + " has " + most + ", but is not usual." : "."));
    return usual;
  }

  private void reportRoutes(Set<Route> chosen, ImportNotes report) {
    List<Route> others = routes.values().stream().filter(route -> !route.isRailway()).toList();
    report.drop(
        "Routes of other modes than rail are left out",
        withModes(others.stream().filter(route -> !chosen.contains(route)).toList()));
    report.assume(
        "Routes that are not rail are put on the track, as they were chosen",
        withModes(others.stream().filter(chosen::contains).toList()));
    report.drop(
        "Placeholders for the names of routes",
        routes.values().stream()
            .filter(route -> route.hasPlaceholder() && chosen.contains(route))
            .map(Route::id)
            .toList());
  }

  private static List<String> withModes(List<Route> some) {
    return some.stream().map(route -> route.id() + " (" + route.mode() + ")").toList();
  }

  private void count(FeedTable row) {
    tripIds.add(row.text("trip_id"));
    Route route = routes.get(row.text("route_id"));
    ServiceCalendar service = services.get(row.text("service_id"));
    if (route != null && service != null) {
      route.addRuns(service, frequencies.runs(row.text("trip_id")));
    }
  }

  private void requireRuns(List<Route> chosen, LocalDate day, ImportNotes report)
      throws InputException {
    List<Route> idle = chosen.stream().filter(route -> route.runs(day) == 0).toList();
    if (idle.size() == chosen.size()) {
      throw new InputException(
          idle.stream().map(route -> path + ": " + whyIdle(route, day)).toList());
    }
    report.drop("Routes with no run on " + day, idle.stream().map(Route::id).toList());
    PlanBuilder.requireSize(path, chosen.stream().mapToLong(route -> route.runs(day)).sum(), 0);
  }

  private static String whyIdle(Route route, LocalDate day) {
    return "route "
        + route.id()
        + Route.usualDay(List.of(route))
            .map(
                usual ->
                    " has no run on "
                        + day
                        + "; its dates are "
                        + route.dates()
                        + ", such as "
                        + usual)
            .orElse(" has no trip whose service_id runs on any day");
  }
}
