package org.marey.io.published.gtfs;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.marey.base.InputException;
import org.marey.io.published.Stretch;
import org.marey.io.published.line.Halt;
import org.marey.io.published.line.ImportNotes;
import org.marey.io.published.line.Networks;
import org.marey.io.published.line.NoLineException;
import org.marey.io.published.line.Place;
import org.marey.io.published.line.PublishedLine;
import org.marey.io.published.line.StationOrder;
import org.marey.io.published.line.UniqueNames;
import org.marey.io.published.line.Working;

/** Merges the runs of a feed into lines. */
final class FeedLines {
  private static final int MOST_ROUTES_IN_NAME = 3;

  /**
   * One run of a trip.
   *
   * @param suffix tells the runs of a repeated trip apart
   */
  record Journey(Trip trip, Working working, String suffix) {
    List<String> stations() {
      return working.stations();
    }

    String number() {
      return trip.shortName.isEmpty() ? "" : trip.shortName + suffix;
    }
  }

  private final Path feed;
  private final Map<String, Place> published;
  private final Map<String, Place> places = new HashMap<>();
  private final Distances distances;
  private final String agency;
  private final ImportNotes report;
  private final UniqueNames lineNames = new UniqueNames();

  FeedLines(
      Path feed,
      Map<String, Place> published,
      Distances distances,
      String agency,
      ImportNotes report) {
    this.feed = feed;
    this.published = published;
    this.distances = distances;
    this.agency = agency;
    this.report = report;
    published.forEach((key, place) -> places.put(key, place.named(key)));
  }

  /** The stretch is cut out here only where the routes make no line without that. */
  List<PublishedLine> of(List<Journey> journeys, Stretch stretch) throws InputException {
    List<PublishedLine> lines = new ArrayList<>();
    try {
      for (List<Journey> network : Networks.of(journeys, Journey::stations)) {
        lines.add(line(network, order(network)));
      }
    } catch (NoLineException whole) {
      if (stretch.from() == null || stretch.to() == null) {
        throw new InputException(
            feed
                + ": "
                + whole.getMessage()
                + ". Choose fewer routes, or cut out a common stretch by giving both its ends"
                + " (--from and --to).");
      }
      return List.of(cut(journeys, stretch));
    }
    if (lines.size() > 1) {
      report.assume("Routes that share no station are separate lines.");
    }
    return lines;
  }

  private PublishedLine cut(List<Journey> journeys, Stretch stretch) throws InputException {
    List<String> served =
        journeys.stream().flatMap(journey -> journey.stations().stream()).distinct().toList();
    String from = UniqueNames.station(feed, stretch.from(), served);
    String to = UniqueNames.station(feed, stretch.to(), served);
    CommonStretch common =
        new CommonStretch(
            from, to, journeys.stream().map(Journey::stations).distinct().toList(), places);
    List<Journey> parts = new ArrayList<>();
    List<String> outside = new ArrayList<>();
    for (Journey journey : journeys) {
      List<Working> inside = common.cut(journey.working);
      inside.forEach(part -> parts.add(new Journey(journey.trip, part, journey.suffix)));
      if (inside.isEmpty()) {
        outside.add(journey.trip.id + journey.suffix);
      }
    }
    if (parts.isEmpty() || Networks.of(parts, Journey::stations).size() > 1) {
      throw new InputException(feed + ": no trains connect " + from + " with " + to);
    }
    report.assume("A train joins and leaves the stretch at its first and last stop on it.");
    report.drop(
        "Stations outside the stretch", served.stream().filter(s -> !common.contains(s)).toList());
    report.drop("Trips with fewer than two stops on the stretch", outside);
    try {
      lineNames.clear();
      return line(parts, order(parts));
    } catch (NoLineException still) {
      throw new InputException(
          feed + ": between " + from + " and " + to + ", " + still.getMessage(), still);
    }
  }

  private List<Place> order(List<Journey> journeys) throws NoLineException {
    Map<List<String>, String> ways = new LinkedHashMap<>();
    journeys.stream()
        .sorted(
            Comparator.comparing((Journey journey) -> journey.trip.inbound)
                .thenComparing(journey -> -journey.working.halts().size()))
        .forEach(journey -> ways.putIfAbsent(journey.stations(), "trip " + journey.trip.id));
    return StationOrder.of(ways, places);
  }

  private PublishedLine line(List<Journey> journeys, List<Place> order) {
    // A name that repeats in the feed needs a number only where it repeats on the line.
    UniqueNames unique = new UniqueNames();
    Map<String, String> names = new HashMap<>();
    order.forEach(
        place -> names.put(place.name(), unique.unique(published.get(place.name()).name())));
    Map<String, Long> numbers =
        journeys.stream().collect(Collectors.groupingBy(Journey::number, Collectors.counting()));
    String name = name(journeys);
    List<Working> workings = new ArrayList<>();
    for (Journey journey : journeys) {
      boolean numbered = !journey.number().isEmpty() && numbers.get(journey.number()) == 1;
      Working working = journey.working;
      workings.add(
          new Working(
              numbered ? journey.number() : journey.trip.id + journey.suffix,
              working.type().equals(name) ? null : working.type(),
              working.colour(),
              working.halts().stream().map(halt -> renamed(halt, names)).toList()));
    }
    workings.sort(Comparator.comparingInt(Working::departure));
    return new PublishedLine(
        lineNames.unique(name),
        distances.along(order, report).stream()
            .map(place -> place.named(names.get(place.name())))
            .toList(),
        workings);
  }

  private static Halt renamed(Halt halt, Map<String, String> names) {
    return new Halt(names.get(halt.station()), halt.arrival(), halt.departure(), halt.stops());
  }

  private String name(List<Journey> journeys) {
    Set<String> longNames = new TreeSet<>();
    Set<String> types = new TreeSet<>();
    for (Journey journey : journeys) {
      longNames.add(journey.trip.route.lineName());
      types.add(journey.trip.route.type());
    }
    if (longNames.size() == 1) {
      return longNames.iterator().next();
    }
    return agency.isEmpty()
        ? types.stream().limit(MOST_ROUTES_IN_NAME).collect(Collectors.joining(" + "))
        : agency;
  }
}
