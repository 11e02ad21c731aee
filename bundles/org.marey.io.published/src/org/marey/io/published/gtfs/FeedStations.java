package org.marey.io.published.gtfs;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.marey.base.InputException;
import org.marey.io.published.line.ImportNotes;
import org.marey.io.published.line.SourceStation;
import org.marey.io.published.line.UniqueNames;

/**
 * Gathers the stops of some trips into stations, by their parent stations or else by name and
 * position.
 */
final class FeedStations {
  private static final int MOST_STOPS = 50_000;
  private static final double SAME_NAME_KM = 1;
  private static final double SAME_SITE_KM = 0.1;
  private static final Pattern PLATFORM =
      Pattern.compile(
          "(?iu)[\\s,:(\\[-]{1,3}(?:(?:north|south|east|west|in|out)-?bound(?: platform)?|[NSEW]B"
              + "|(?:platform|plat\\.?|track|gleis|gl\\.|voie|quai|spoor|binario|v[ií]a|and[eé]n)"
              + " ?(?:\\d{1,3}[a-z]?| [a-z]))[)\\]]?$");

  private record Stop(String id, SourceStation place, String parent) {}

  /** A station while its stops are gathered. */
  private static final class Site {
    private final Stop first;
    private final String stem;
    private final int system;
    private final List<Stop> stops = new ArrayList<>();
    private final BitSet trips = new BitSet();

    Site(Stop first, int system) {
      this.system = system;
      this.first = first;
      stem = UniqueNames.plain(stem(first.place.name()));
    }
  }

  private final Map<String, BitSet> served = new LinkedHashMap<>();
  private final List<Site> sites = new ArrayList<>();
  private final RouteFamilies families;
  private final Map<Integer, List<Site>> bands = new HashMap<>();
  private final Map<String, List<Site>> stems = new HashMap<>();
  private final Set<String> unusable = new LinkedHashSet<>();
  private final Set<String> nameless = new LinkedHashSet<>();
  private final Map<String, String> parentNames = new HashMap<>();
  private final Map<String, String> names = new HashMap<>();
  private final Map<String, SourceStation> places = new LinkedHashMap<>();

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
    families =
        new RouteFamilies(
            trips,
            id -> {
              Stop stop = stops.get(id);
              return stop == null
                  ? id
                  : UniqueNames.plain(stem(parents.getOrDefault(stop.parent, stop).place.name()));
            });
    Map<List<Object>, Site> byParent = new HashMap<>();
    for (Stop stop : stops.values()) {
      if (parents.containsKey(stop.parent)) {
        int system = families.system(stop.id);
        join(
            stop,
            byParent.computeIfAbsent(
                List.of(stop.parent, system), key -> newSite(parents.get(stop.parent), system)));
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
    report.drop("Unusable coordinates, which are unreadable or stand for none", unusable);
    report.drop("Placeholders for the names of stops, which go by their ids", nameless);
    report.assume(
        "These stations have no coordinates",
        places.values().stream()
            .filter(place -> !place.isLocated())
            .map(SourceStation::name)
            .toList());
  }

  /** The name of the stop's station, unique in the feed; null for a stop that is not listed. */
  String of(String stop) {
    return names.get(stop);
  }

  RouteFamilies families() {
    return families;
  }

  /** The same, also for a parent station. */
  String any(String stop) {
    return names.getOrDefault(stop, parentNames.get(stop));
  }

  /** By the names that {@link #of} gives. Each place has its published name, which may repeat. */
  Map<String, SourceStation> places() {
    return places;
  }

  private SourceStation place(FeedTable row, String id) {
    String name = row.name("stop_name").isEmpty() ? id : row.text("stop_name");
    if (row.isPlaceholder("stop_name")) {
      nameless.add(id);
    }
    try {
      Double latitude = row.decimal("stop_lat", 90);
      Double longitude = row.decimal("stop_lon", 180);
      if (latitude == null || longitude == null) {
        return new SourceStation(name, null, null, null);
      } else if (latitude != 0 || longitude != 0) {
        return new SourceStation(name, null, latitude, longitude);
      }
      unusable.add(name + " (0, 0)");
    } catch (InputException unreadable) {
      unusable.add(name + " (row " + row.number() + " of stops.txt)");
    }
    return new SourceStation(name, null, null, null);
  }

  private Map<String, Stop> read(FeedFiles files, Set<String> wanted) throws InputException {
    Map<String, Stop> stops = new LinkedHashMap<>();
    files.read(
        "stops.txt",
        List.of("stop_id"),
        FeedTable.ANY_ROWS,
        row -> {
          String id = row.text("stop_id");
          if (wanted.contains(id)) {
            stops.putIfAbsent(id, new Stop(id, place(row, id), row.text("parent_station")));
          }
        });
    return stops;
  }

  private Site newSite(Stop first, int system) {
    Site site = new Site(first, system);
    sites.add(site);
    stems.computeIfAbsent(site.stem, key -> new ArrayList<>()).add(site);
    if (first.place.isLocated()) {
      bands.computeIfAbsent(band(first.place), key -> new ArrayList<>()).add(site);
    }
    return site;
  }

  /** Strips of latitude a little wider than one site, so that a stop is not compared with all. */
  private static int band(SourceStation place) {
    return (int) Math.floor(place.latitude() * 1000);
  }

  private void join(Stop stop, Site site) {
    site.stops.add(stop);
    site.trips.or(served.get(stop.id));
  }

  /** Stops with different names are two stations if one trip calls at both. */
  private Site siteNear(Stop stop) {
    SourceStation place = stop.place;
    String stem = UniqueNames.plain(stem(place.name()));
    int system = families.system(stop.id);
    List<Site> near = new ArrayList<>(stems.getOrDefault(stem, List.of()));
    for (int step = -1; place.isLocated() && step <= 1; step++) {
      near.addAll(bands.getOrDefault(band(place) + step, List.of()));
    }
    near.removeIf(site -> site.system != system || place.distance(site.first.place) > SAME_NAME_KM);
    Predicate<Site> apart = site -> !site.trips.intersects(served.get(stop.id));
    List<Predicate<Site>> signs =
        List.of(
            site -> site.first.place.name().equals(place.name()),
            apart.and(site -> site.stem.equals(stem)),
            apart.and(site -> place.distance(site.first.place) < SAME_SITE_KM));
    return signs.stream()
        .flatMap(sign -> near.stream().filter(sign))
        .findFirst()
        .orElseGet(() -> newSite(stop, system));
  }

  private void name(ImportNotes report) {
    UniqueNames unique = new UniqueNames();
    List<String> merged = new ArrayList<>();
    for (Site site : sites) {
      SourceStation place = site.first.place;
      String name = place.name();
      if (site.stops.size() > 1 && site.stops.contains(site.first)) {
        List<String> others =
            site.stops.stream().map(stop -> stop.place.name()).distinct().toList();
        name = others.size() > 1 ? stem(name) : name;
        merged.add(others.size() > 1 ? name + " (" + String.join(" and ", others) + ")" : name);
      }
      String key = unique.unique(name);
      SourceStation spot = place.isLocated() ? place : site.stops.get(0).place;
      places.put(key, new SourceStation(name, null, spot.latitude(), spot.longitude()));
      site.stops.forEach(stop -> names.put(stop.id, key));
      parentNames.putIfAbsent(site.first.id, key);
    }
    report.assume("Stops without a parent station merge by name and position into", merged);
  }

  private static String stem(String name) {
    String stem = PLATFORM.matcher(name).replaceFirst("").strip();
    return stem.isEmpty() ? name : stem;
  }
}
