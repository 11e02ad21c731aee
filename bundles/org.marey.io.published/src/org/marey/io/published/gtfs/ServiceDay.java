package org.marey.io.published.gtfs;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.marey.base.Clock;
import org.marey.base.InputException;
import org.marey.io.published.Assumptions;
import org.marey.io.published.DistanceUnit;
import org.marey.io.published.Imported;
import org.marey.io.published.Stretch;
import org.marey.io.published.line.Halt;
import org.marey.io.published.line.ImportNotes;
import org.marey.io.published.line.PlanBuilder;
import org.marey.io.published.line.PublishedLine;
import org.marey.io.published.line.PublishedLink;
import org.marey.io.published.line.SourceStation;
import org.marey.io.published.line.Working;
import org.marey.model.MareyFactory;
import org.marey.model.Publication;

/** Holds what some routes of a feed do on one day. Plans are made from it without reading again. */
public final class ServiceDay {

  private static final int MOST_AGENCIES = 100_000;

  private record Agency(String name, String url, String timeZone) {}

  private final Path feed;
  private final LocalDate date;
  private final ImportNotes report;
  private final FeedStations stations;
  private final Map<Trip, TripCourse> courses;
  private final Transfers transfers;
  private final StatedLines statedLines;
  private final List<TripRun> journeys = new ArrayList<>();
  private final List<String> faults = new ArrayList<>();
  private final List<String> faultyTrips = new ArrayList<>();
  private Agency agency;

  /** The trips have their stop times. */
  ServiceDay(
      Path feed,
      LocalDate date,
      FeedFiles files,
      Map<String, Trip> trips,
      TripIds listed,
      Frequencies frequencies,
      ImportNotes report)
      throws InputException {
    this.feed = feed;
    this.date = date;
    this.report = report;

    PlanBuilder.requireSize(
        feed,
        0,
        trips.values().stream()
            .mapToLong(trip -> frequencies.runs(trip.id) * trip.stopTimes.size())
            .sum());
    trips.values().forEach(Trip::sort);
    stations = new FeedStations(files, trips.values(), report);
    List<Trip> sound = addJourneys(trips, frequencies);
    courses = TripCourse.of(sound);
    Shapes.lay(files, distinctCourses(), stations.places(), report);
    transfers = new Transfers(files, trips.keySet(), listed, stations, report);
    statedLines = new StatedLines(files, stations, report);
    readAgency(files, Set.copyOf(sound.stream().map(trip -> trip.route.agency()).toList()));
    report.drop("The feed's other routes and days, and its platforms and fares.");
  }

  /** The service day, which may run on past midnight. */
  public LocalDate date() {
    return date;
  }

  /** Every station that is served, in the order of the trains that call at most. */
  public List<String> stations() {
    Set<String> names = new LinkedHashSet<>();
    journeys.stream()
        .map(TripRun::working)
        .sorted(Comparator.comparingInt(working -> -working.halts().size()))
        .forEach(working -> names.addAll(working.stations()));
    return List.copyOf(names);
  }

  /** Whether some trips have rows that cannot be read or make no sense. */
  public boolean hasFaultyTrips() {
    return !faults.isEmpty();
  }

  /** Routes that share stations make one network. Calls take turns, as they measure the courses. */
  public synchronized Imported toPlan(Stretch stretch, Assumptions assumptions, FeedChoices choices)
      throws InputException {
    if (hasFaultyTrips() && (!choices.skipFaulty() || journeys.isEmpty())) {
      List<String> problems = new ArrayList<>(faults);
      if (!journeys.isEmpty()) {
        problems.add(0, feed + ": mend the faulty trips, or leave them out (--skip-faulty)");
      }
      throw new InputException(problems);
    }
    if (journeys.isEmpty()) {
      throw new InputException(
          feed + ": stop_times.txt takes no trip of these routes from one station to another");
    }
    ImportNotes notes = report.copy();
    notes.drop("Faulty trips", faultyTrips);
    Map<String, SourceStation> places = measure(choices.unit(), notes);
    CoupledPortions portions =
        new CoupledPortions(ImplausibleTrips.remove(journeys, courses, places, notes), notes);
    if (portions.journeys().isEmpty()) {
      throw new InputException(feed + ": every trip of these routes runs at an implausible speed");
    }
    FeedNetwork network = new FeedNetwork(portions.journeys(), places, notes);
    lay(network, stretch);
    String name = agency == null ? "" : agency.name;
    FeedLines lines = new FeedLines(network, stations.places(), name, notes);
    List<PublishedLink> links =
        FeedLinks.of(network, lines, transfers, portions.couplings(), choices.turns(), notes);
    Imported imported =
        new PlanBuilder(feed, assumptions, notes)
            .build((name + " " + date).strip(), lines.networks(), links, stretch);
    imported.plan().setPublication(publication());
    return imported;
  }

  /**
   * Gives the courses their km, and returns the stations with the coordinates that are believed.
   */
  private Map<String, SourceStation> measure(DistanceUnit unit, ImportNotes notes) {
    Map<String, SourceStation> places = new HashMap<>();
    stations.places().forEach((key, place) -> places.put(key, place.named(key)));
    List<TripCourse> distinct = distinctCourses();
    ShapeDistances distances = new ShapeDistances(distinct, places, unit, notes);
    MisplacedStations.remove(distinct, places, distances, notes);
    distances.measure(places, notes);
    return places;
  }

  private void lay(FeedNetwork network, Stretch stretch) throws InputException {
    boolean whole = stretch.equals(Stretch.WHOLE);
    List<PublishedLine> stated = whole ? statedLines.under(network.journeys()) : List.of();
    if (!stated.isEmpty()) {
      network.take(stated);
      return;
    }
    network.route(courses, stations.families());
    if (!whole) {
      network.cut(feed, stretch);
    }
    network.layLines();
  }

  private List<TripCourse> distinctCourses() {
    return courses.values().stream().distinct().toList();
  }

  /** Returns the trips that run. */
  private List<Trip> addJourneys(Map<String, Trip> trips, Frequencies frequencies) {
    List<Trip> sound = new ArrayList<>();
    List<String> unmoving = new ArrayList<>();
    List<String> repeated = new ArrayList<>();
    for (Trip trip : trips.values()) {
      trip.findHalts(stations);
      List<Halt> halts = trip.halts;
      if (!trip.faults.isEmpty()) {
        faults.addAll(trip.faults);
        faultyTrips.add(trip.id);
      } else if (halts.size() < 2) {
        unmoving.add(trip.id);
      } else {
        sound.add(trip);
        Working working = new Working(trip.id, trip.route.type(), trip.route.colour(), halts);
        if (frequencies.repeats(trip.id)) {
          repeated.add(trip.id);
          for (int departure : frequencies.departures(trip.id)) {
            Working run = working.later(departure - working.departure());
            journeys.add(new TripRun(trip, run, 0, " " + Clock.formatShort(departure)));
          }
        } else {
          journeys.add(new TripRun(trip, working, 0, ""));
        }
      }
    }
    report.drop("Trips with fewer than two stations", unmoving);
    report.assume("Trips in frequencies.txt run at exactly their headway", repeated);
    report.assume(
        "Times that start again from 0:00 are after midnight, in trips",
        sound.stream().filter(Trip::isWrapped).map(trip -> trip.id).toList());
    report.drop(
        "Unreadable values of stop_times.txt",
        sound.stream().flatMap(trip -> trip.blemishes.stream()).toList());
    report.drop(
        "Placeholders for the numbers of trips",
        sound.stream().filter(trip -> trip.hasPlaceholder).map(trip -> trip.id).toList());
    report.drop(
        "That some times are approximate (timepoint 0), in trips",
        sound.stream().filter(Trip::isApproximate).map(trip -> trip.id).toList());
    return sound;
  }

  private void readAgency(FeedFiles files, Set<String> ids) {
    Map<String, Agency> agencies = new HashMap<>();
    files.readOptional(
        "agency.txt",
        List.of("agency_name"),
        MOST_AGENCIES,
        row ->
            agencies.putIfAbsent(
                row.text("agency_id"),
                new Agency(
                    row.name("agency_name"), row.text("agency_url"), row.text("agency_timezone"))),
        report);
    if (agencies.size() > 1) {
      agencies.keySet().retainAll(ids);
    }
    if (agencies.size() == 1) {
      agency = agencies.values().iterator().next();
    } else {
      report.drop(
          "The agencies, as a plan has only one",
          agencies.values().stream().map(Agency::name).sorted().toList());
    }
  }

  private Publication publication() {
    Publication publication = MareyFactory.eINSTANCE.createPublication();
    if (agency != null) {
      publication.setAgency(agency.name.isEmpty() ? null : agency.name);
      publication.setAgencyUrl(agency.url.isEmpty() ? null : agency.url);
      publication.setTimeZone(agency.timeZone.isEmpty() ? null : agency.timeZone);
    }
    publication.setFirstDate(date.toString());
    publication.setLastDate(date.toString());
    return publication;
  }
}
