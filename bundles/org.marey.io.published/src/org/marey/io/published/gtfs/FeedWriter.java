package org.marey.io.published.gtfs;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.marey.base.AtomicFile;
import org.marey.base.Clock;
import org.marey.base.InputException;
import org.marey.io.published.line.UniqueNames;
import org.marey.io.sheet.Cell;
import org.marey.io.sheet.Grid;
import org.marey.model.Line;
import org.marey.model.Plan;
import org.marey.model.Publication;
import org.marey.model.Station;
import org.marey.model.StationTime;
import org.marey.model.Timetable;
import org.marey.model.TrainRun;
import org.marey.model.trains.PlannedCall;
import org.marey.model.trains.PlannedTrain;
import org.marey.model.trains.Trains;
import org.marey.model.validation.PlanValidator;
import org.marey.planning.Snapshots;
import org.marey.planning.TimetableFit;
import org.marey.planning.plain.PlainLines;

/**
 * Writes a timetable as a GTFS zip. Each type of train on a line is a route, and a pass is a stop
 * time with neither pickup nor drop-off.
 */
public final class FeedWriter {
  private static final String AGENCY = "1";
  private static final String SERVICE = "1";
  private static final int RAIL = 2;

  private record RouteKey(Line line, String type, String colour) {}

  private record Extent(Station first, Station last) {}

  private final Map<String, List<List<Cell>>> files = new LinkedHashMap<>();
  private final Map<List<String>, TrainRun> runs = new HashMap<>();
  private final Map<Station, String> stops = new HashMap<>();
  private final Map<RouteKey, String> routes = new HashMap<>();
  private final Map<Extent, String> shapes = new HashMap<>();
  private final UniqueNames stopIds = new UniqueNames();
  private final UniqueNames routeIds = new UniqueNames();
  private final UniqueNames tripIds = new UniqueNames();
  private final List<String> faults = new ArrayList<>();

  private FeedWriter() {
    file("agency.txt", "agency_id,agency_name,agency_url,agency_timezone");
    file("stops.txt", "stop_id,stop_name,stop_lat,stop_lon,location_type,parent_station");
    file(
        "routes.txt", "route_id,agency_id,route_short_name,route_long_name,route_type,route_color");
    file(
        "trips.txt",
        "route_id,service_id,trip_id,trip_short_name,trip_headsign,direction_id,shape_id");
    file(
        "stop_times.txt",
        "trip_id,arrival_time,departure_time,stop_id,stop_sequence,pickup_type,drop_off_type,"
            + "shape_dist_traveled,timepoint");
    file(
        "calendar.txt",
        "service_id," + String.join(",", Calendar.WEEKDAYS) + ",start_date,end_date");
    file("shapes.txt", "shape_id,shape_pt_lat,shape_pt_lon,shape_pt_sequence,shape_dist_traveled");
  }

  /**
   * Writes atomically. It refuses a plan that lacks any of the {@link FeedNeeds}, and a timetable
   * that is not for the plan's trains.
   */
  public static void write(Plan plan, Timetable timetable, Set<DayOfWeek> weekdays, Path file)
      throws InputException {
    PlanValidator.requireValid(plan, file + ": cannot write");
    PlainLines.require(plan, file + ": the GTFS export");
    FeedWriter writer = new FeedWriter();
    FeedNeeds.lacks(plan, weekdays).forEach(lack -> writer.faults.add(lack.message()));
    TimetableFit.of(timetable, Snapshots.of(plan))
        .mismatches()
        .forEach(mismatch -> writer.faults.add(mismatch.message() + "; solve the plan again"));
    if (timetable.getRuns().isEmpty()) {
      writer.faults.add("a feed needs at least one train");
    }
    if (writer.faults.isEmpty()) {
      writer.add(plan, timetable, weekdays);
    }
    if (!writer.faults.isEmpty()) {
      throw new InputException(writer.faults.stream().map(fault -> file + ": " + fault).toList());
    }
    AtomicFile.write(file, writer::zip);
  }

  private void add(Plan plan, Timetable timetable, Set<DayOfWeek> weekdays) {
    Publication given = plan.getPublication();
    row("agency.txt", AGENCY, given.getAgency().strip(), given.getAgencyUrl(), given.getTimeZone());
    List<Object> service = new ArrayList<>(List.of(SERVICE));
    Arrays.stream(DayOfWeek.values()).forEach(day -> service.add(weekdays.contains(day) ? 1 : 0));
    service.add(given.getFirstDate().replace("-", ""));
    service.add(given.getLastDate().replace("-", ""));
    row("calendar.txt", service.toArray());
    timetable.getRuns().forEach(run -> runs.put(List.of(run.getLine(), run.getTrain()), run));
    for (Line line : plan.getLines()) {
      List<Station> served = FeedNeeds.served(line);
      served.forEach(station -> addStop(station, plan.getLines().size() > 1 ? line : null));
      boolean measured = isMeasured(served);
      Trains.of(line).forEach(train -> addTrip(line, train, measured));
    }
  }

  /** With several lines, a parent station for each stop keeps apart those that share a name. */
  private void addStop(Station station, Line among) {
    Double latitude = station.getLatitude();
    Double longitude = station.getLongitude();
    String id =
        stopIds.unique(
            among == null ? station.getName() : among.getName() + "-" + station.getName());
    String parent = among == null ? null : stopIds.unique(id + "-station");
    if (parent != null) {
      row("stops.txt", parent, station.getName(), latitude, longitude, 1, null);
    }
    row("stops.txt", id, station.getName(), latitude, longitude, 0, parent);
    stops.put(station, id);
  }

  private void addTrip(Line line, PlannedTrain train, boolean measured) {
    List<PlannedCall> calls = train.calls();
    Extent extent = new Extent(calls.get(0).station(), calls.get(calls.size() - 1).station());
    String id = tripIds.unique(train.name());
    row(
        "trips.txt",
        routes.computeIfAbsent(
            new RouteKey(line, train.pattern().getType(), train.pattern().getColour()),
            this::addRoute),
        SERVICE,
        id,
        train.name(),
        extent.last.getName(),
        line.getStations().indexOf(extent.first) < line.getStations().indexOf(extent.last) ? 0 : 1,
        measured ? shapes.computeIfAbsent(extent, key -> addShape(calls)) : null);
    Map<String, StationTime> times = new HashMap<>();
    runs.get(List.of(line.getName(), train.name()))
        .getTimes()
        .forEach(time -> times.put(time.getStation(), time));
    int left = 0;
    for (int call = 0; call < calls.size(); call++) {
      Station station = calls.get(call).station();
      StationTime time = times.get(station.getName());
      // A train may take its first track before midnight, which a feed cannot say.
      int arrival = call == 0 ? Math.max(0, time.getArrival()) : time.getArrival();
      if (arrival < left || time.getDeparture() < arrival) {
        faults.add("the times of " + train.name() + " go back at " + station.getName());
      }
      left = time.getDeparture();
      int closed = calls.get(call).passes() ? 1 : 0;
      row(
          "stop_times.txt",
          id,
          Clock.format(arrival),
          Clock.format(left),
          stops.get(station),
          call + 1,
          closed,
          closed,
          measured ? distance(extent.first, station) : null,
          1);
    }
  }

  private String addRoute(RouteKey route) {
    String name = route.line.getName() + (route.type == null ? "" : "-" + route.type);
    // Lists of routes on a command line have commas between them.
    String id = routeIds.unique(name.replace(',', '_'));
    String colour = route.colour == null ? null : route.colour.substring(1);
    row("routes.txt", id, AGENCY, route.type, route.line.getName(), RAIL, colour);
    return id;
  }

  /** A shape from station to station is the only place where a feed holds their km. */
  private String addShape(List<PlannedCall> calls) {
    String id = Integer.toString(shapes.size() + 1);
    for (int call = 0; call < calls.size(); call++) {
      Station station = calls.get(call).station();
      row(
          "shapes.txt",
          id,
          station.getLatitude(),
          station.getLongitude(),
          call + 1,
          distance(calls.get(0).station(), station));
    }
    return id;
  }

  /** Distances in a feed must increase along a trip. */
  private static boolean isMeasured(List<Station> stations) {
    if (stations.stream().anyMatch(station -> station.getKm() == null)) {
      return false;
    }
    int steps = 0;
    for (int index = 1; index < stations.size(); index++) {
      steps += (int) Math.signum(stations.get(index).getKm() - stations.get(index - 1).getKm());
    }
    return Math.abs(steps) == stations.size() - 1;
  }

  private static double distance(Station from, Station to) {
    return BigDecimal.valueOf(to.getKm())
        .subtract(BigDecimal.valueOf(from.getKm()))
        .abs()
        .doubleValue();
  }

  private void file(String name, String header) {
    files.put(name, new ArrayList<>());
    row(name, (Object[]) header.split(","));
  }

  private void row(String file, Object... fields) {
    files
        .get(file)
        .add(
            Arrays.stream(fields)
                .map(
                    field ->
                        field instanceof Number number
                            ? Cell.number(number)
                            : Cell.text((String) field))
                .toList());
  }

  private void zip(OutputStream out) throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(out)) {
      for (Map.Entry<String, List<List<Cell>>> file : files.entrySet()) {
        if (file.getValue().size() > 1) {
          ZipEntry entry = new ZipEntry(file.getKey());
          // With a fixed date, the same timetable gives the same bytes.
          entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
          zip.putNextEntry(entry);
          new Grid(file.getKey(), 1, 0, file.getValue()).writeCsv(zip);
        }
      }
    }
  }
}
