package org.marey.io.published.gtfs;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.marey.base.InputException;
import org.marey.io.published.line.ImportNotes;
import org.marey.io.published.line.Place;
import org.marey.io.published.line.UniqueNames;

/** The stations that the stops of some trips belong to. */
final class FeedStations {
  private static final int MOST_STOPS = 10_000;
  private static final double SAME_NAME_KM = 1;
  private static final double SAME_SITE_KM = 0.1;
  private static final Pattern PLATFORM =
      Pattern.compile(
          "(?iu)[\\s,:(\\[-]{1,3}(?:(?:north|south|east|west|in|out)-?bound(?: platform)?|[NSEW]B"
              + "|(?:platform|plat\\.?|track|gleis|gl\\.|voie|quai|spoor|binario|v[ií]a|and[eé]n)"
              + " ?(?:\\d{1,3}[a-z]?| [a-z]))[)\\]]?$");

  private record Stop(String id, Place place, String parent) {}

  /** A station while its stops are gathered. */
  private static final class Site {
    private final Stop first;
    private final String stem;
    private final List<Stop> stops = new ArrayList<>();
    private final BitSet trips = new BitSet();

    Site(Stop first) {
      this.first = first;
      stem = UniqueNames.plain(stem(first.place.name()));
    }
  }

  private final Map<String, BitSet> served = new LinkedHashMap<>();
  private final List<Site> sites = new ArrayList<>();
  private final Map<String, String> names = new HashMap<>();
  private final Map<String, Place> places = new LinkedHashMap<>();

  FeedStations(FeedFiles files, Collection<Trip> trips, ImportNotes report) throws InputException {
    int way = 0;
    for (List<String> stops :
        trips.stream()
            .map(trip -> trip.stopTimes.stream().map(Trip.StopTime::stop).toList())
            .distinct()
            .toList()) {
      for (String stop : stops) {
        served.computeIfAbsent(stop, id -> new BitSet()).set(way);
      }
      way++;
      if (served.size() > MOST_STOPS) {
        throw files.fault("the routes call at more than the limit of " + MOST_STOPS + " stops");
      }
    }
    Map<String, Stop> stops = read(files, served.keySet());
    Set<String> parentIds = stops.values().stream().map(Stop::parent).collect(Collectors.toSet());
    parentIds.remove("");
    Map<String, Stop> parents = parentIds.isEmpty() ? Map.of() : read(files, parentIds);
    Map<Stop, Site> byParent = new HashMap<>();
    for (Stop stop : stops.values()) {
      if (parents.containsKey(stop.parent)) {
        join(stop, byParent.computeIfAbsent(parents.get(stop.parent), this::newSite));
      }
    }
    for (Stop stop : stops.values()) {
      if (!parents.containsKey(stop.parent)) {
        join(stop, siteNear(stop));
      }
    }
    report.drop(
        "Parent stations that are not in stops.txt",
        parentIds.stream().filter(id -> !parents.containsKey(id)).sorted().toList());
    name(report);
  }

  /** The name of the stop's station, unique in the feed; null for a stop that is not listed. */
  String of(String stop) {
    return names.get(stop);
  }

  /** By the names that {@link #of} gives. Each place has its published name, which may repeat. */
  Map<String, Place> places() {
    return places;
  }

  private static Map<String, Stop> read(FeedFiles files, Set<String> wanted) throws InputException {
    Map<String, Stop> stops = new LinkedHashMap<>();
    files.read(
        "stops.txt",
        List.of("stop_id"),
        FeedTable.ANY_ROWS,
        row -> {
          String id = row.text("stop_id");
          if (wanted.contains(id)) {
            String name = row.text("stop_name");
            Place place =
                new Place(
                    name.isEmpty() ? id : name,
                    null,
                    row.decimal("stop_lat", 90),
                    row.decimal("stop_lon", 180));
            stops.putIfAbsent(id, new Stop(id, place, row.text("parent_station")));
          }
        });
    return stops;
  }

  private Site newSite(Stop first) {
    sites.add(new Site(first));
    return sites.get(sites.size() - 1);
  }

  private void join(Stop stop, Site site) {
    site.stops.add(stop);
    site.trips.or(served.get(stop.id));
  }

  /** Stops with different names are two stations if one trip calls at both. */
  private Site siteNear(Stop stop) {
    Place place = stop.place;
    List<Site> near =
        sites.stream().filter(site -> !(place.distance(site.first.place) > SAME_NAME_KM)).toList();
    Predicate<Site> apart = site -> !site.trips.intersects(served.get(stop.id));
    String stem = UniqueNames.plain(stem(place.name()));
    List<Predicate<Site>> signs =
        List.of(
            site -> site.first.place.name().equals(place.name()),
            apart.and(site -> site.stem.equals(stem)),
            apart.and(site -> place.distance(site.first.place) < SAME_SITE_KM));
    return signs.stream()
        .flatMap(sign -> near.stream().filter(sign))
        .findFirst()
        .orElseGet(() -> newSite(stop));
  }

  private void name(ImportNotes report) {
    UniqueNames unique = new UniqueNames();
    List<String> merged = new ArrayList<>();
    for (Site site : sites) {
      Place place = site.first.place;
      String name = place.name();
      if (site.stops.size() > 1 && site.stops.contains(site.first)) {
        List<String> others =
            site.stops.stream().map(stop -> stop.place.name()).distinct().toList();
        name = others.size() > 1 ? stem(name) : name;
        merged.add(others.size() > 1 ? name + " (" + String.join(" and ", others) + ")" : name);
      }
      String key = unique.unique(name);
      Place spot = place.isLocated() ? place : site.stops.get(0).place;
      places.put(key, new Place(name, null, spot.latitude(), spot.longitude()));
      site.stops.forEach(stop -> names.put(stop.id, key));
    }
    report.assume("Stops without a parent station merge by name and position into", merged);
  }

  private static String stem(String name) {
    String stem = PLATFORM.matcher(name).replaceFirst("").strip();
    return stem.isEmpty() ? name : stem;
  }
}
