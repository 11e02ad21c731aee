package org.marey.io.published.gtfs;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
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
import org.marey.model.Boarding;
import org.marey.model.Line;
import org.marey.model.LinkKind;
import org.marey.model.PatternCall;
import org.marey.model.Plan;
import org.marey.model.Publication;
import org.marey.model.Station;
import org.marey.model.StationTime;
import org.marey.model.Timetable;
import org.marey.model.TrainRun;
import org.marey.model.topology.Topology;
import org.marey.model.trains.Links;
import org.marey.model.trains.PlannedLink;
import org.marey.model.trains.PlannedTrain;
import org.marey.model.trains.Trains;
import org.marey.model.validation.PlanValidator;
import org.marey.planning.Snapshots;
import org.marey.planning.TimetableFit;

/**
 * Writes a timetable as a GTFS zip. Each type of train on a line is a route, and a pass is a stop
 * time with neither pickup nor drop-off. Turns make blocks, and connections timed transfers.
 */
public final class FeedWriter {
  private static final String AGENCY = "1";
  private static final String SERVICE = "1";
  private static final int RAIL = 2;

  private record RouteKey(Line line, String type, String colour) {}

  private final Map<String, List<List<Cell>>> files = new LinkedHashMap<>();
  private final Map<List<String>, TrainRun> runs = new HashMap<>();
  private final Map<Station, String> stops = new HashMap<>();
  private final Map<RouteKey, String> routes = new HashMap<>();
  private final Map<List<Station>, String> shapes = new HashMap<>();
  private final Map<List<Object>, String> trips = new HashMap<>();
  private final Map<List<Object>, String> blocks = new HashMap<>();
  private final Topology topology;
  private final UniqueNames stopIds = new UniqueNames();
  private final UniqueNames routeIds = new UniqueNames();
  private final UniqueNames tripIds = new UniqueNames();
  private final List<String> faults = new ArrayList<>();

  private FeedWriter(Plan plan) {
    topology = new Topology(plan.getLines());
    file("agency.txt", "agency_id,agency_name,agency_url,agency_timezone");
    file("stops.txt", "stop_id,stop_name,stop_lat,stop_lon,location_type,parent_station");
    file(
        "routes.txt", "route_id,agency_id,route_short_name,route_long_name,route_type,route_color");
    file(
        "trips.txt",
        "route_id,service_id,trip_id,trip_short_name,trip_headsign,direction_id,shape_id,block_id");
    file(
        "stop_times.txt",
        "trip_id,arrival_time,departure_time,stop_id,stop_sequence,pickup_type,drop_off_type,"
            + "shape_dist_traveled,timepoint");
    file(
        "calendar.txt",
        "service_id," + String.join(",", ServiceCalendar.WEEKDAYS) + ",start_date,end_date");
    file("shapes.txt", "shape_id,shape_pt_lat,shape_pt_lon,shape_pt_sequence,shape_dist_traveled");
    file(
        "transfers.txt",
        "from_stop_id,to_stop_id,from_trip_id,to_trip_id,transfer_type,min_transfer_time");
    file(StatedLines.FILE, String.join(",", StatedLines.COLUMNS));
  }

  /**
   * Writes atomically. It refuses a plan that lacks any of the {@link FeedNeeds}, and a timetable
   * that is not for the plan's trains.
   */
  public static void write(Plan plan, Timetable timetable, Set<DayOfWeek> weekdays, Path file)
      throws InputException {
    PlanValidator.requireValid(plan, file + ": cannot write");
    FeedWriter writer = new FeedWriter(plan);
    FeedNeeds.lacks(plan, weekdays).forEach(lack -> writer.faults.add(lack.message()));
    TimetableFit.of(timetable, Snapshots.network(plan))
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
    for (Station station : FeedNeeds.served(plan)) {
      addStop(station, plan.getLines().size() > 1 ? Topology.line(station) : null);
    }
    List<PlannedLink> links = Links.of(plan);
    findBlocks(links);
    for (Line line : plan.getLines()) {
      Trains.of(line).forEach(train -> addTrip(line, train));
    }
    addTransfers(links);
    if (stops.keySet().stream().anyMatch(station -> topology.samePlace(station).size() > 1)) {
      plan.getLines().forEach(this::addLine);
    }
  }

  /** A block is a chain of turns, from a train that no other turns into. */
  private void findBlocks(List<PlannedLink> links) {
    Map<List<Object>, List<Object>> next = new LinkedHashMap<>();
    for (PlannedLink link : links) {
      if (link.kind() == LinkKind.TURN) {
        next.put(train(link.from()), train(link.to()));
      }
    }
    Set<List<Object>> starts = new LinkedHashSet<>(next.keySet());
    next.values().forEach(starts::remove);
    int count = 0;
    for (List<Object> start : starts) {
      count++;
      for (List<Object> train = start; train != null; train = next.get(train)) {
        blocks.put(train, "B" + count);
      }
    }
  }

  /** A feed has one row for two trips and their stops, so the longest minimum stands for all. */
  private void addTransfers(List<PlannedLink> links) {
    Map<List<String>, Integer> least = new LinkedHashMap<>();
    for (PlannedLink link : links) {
      if (link.kind() == LinkKind.CONNECTION) {
        least.merge(
            List.of(
                stop(link.from()),
                stop(link.to()),
                trips.get(train(link.from())),
                trips.get(train(link.to()))),
            Math.max(0, link.min()),
            Math::max);
      }
    }
    least.forEach(
        (ends, seconds) ->
            row(
                "transfers.txt",
                ends.get(0),
                ends.get(1),
                ends.get(2),
                ends.get(3),
                Transfers.TIMED,
                seconds));
  }

  private void addLine(Line line) {
    for (Station station : line.getStations()) {
      String stop = stops.get(topology.place(station));
      if (stop != null) {
        row(StatedLines.FILE, line.getName(), stop, station.getKm());
      }
    }
  }

  private String stop(PlannedLink.End end) {
    return stops.get(
        topology.place(end.service().getPattern().getCalls().get(end.call()).getStation()));
  }

  private static List<Object> train(PlannedLink.End end) {
    return List.of(end.service(), end.number());
  }

  /** Some readers take a row that starts with # for a comment. */
  private static String id(UniqueNames taken, String name) {
    return taken.unique(Character.isLetterOrDigit(name.codePointAt(0)) ? name : "_" + name);
  }

  /** With several lines, a parent station for each stop keeps apart those that share a name. */
  private void addStop(Station station, Line among) {
    Double latitude = station.getLatitude();
    Double longitude = station.getLongitude();
    String id =
        id(stopIds, among == null ? station.getName() : among.getName() + "-" + station.getName());
    String parent = among == null ? null : stopIds.unique(id + "-station");
    if (parent != null) {
      row("stops.txt", parent, station.getName(), latitude, longitude, 1, null);
    }
    row("stops.txt", id, station.getName(), latitude, longitude, 0, parent);
    stops.put(topology.place(station), id);
  }

  private void addTrip(Line line, PlannedTrain train) {
    List<PatternCall> calls = train.pattern().getCalls();
    List<Station> route = calls.stream().map(PatternCall::getStation).toList();
    List<Double> distances = distances(route);
    String id = id(tripIds, train.name());
    trips.put(List.of(train.service(), train.number()), id);
    Station second = route.get(1);
    boolean outbound = topology.section(route.get(0), second) == second;
    row(
        "trips.txt",
        routes.computeIfAbsent(
            new RouteKey(line, train.pattern().getType(), train.pattern().getColour()),
            this::addRoute),
        SERVICE,
        id,
        train.name(),
        route.get(route.size() - 1).getName(),
        outbound ? 0 : 1,
        distances == null ? null : shapes.computeIfAbsent(route, key -> addShape(route, distances)),
        blocks.get(List.of(train.service(), train.number())));
    Map<String, Deque<StationTime>> times = new HashMap<>();
    for (StationTime time : runs.get(List.of(line.getName(), train.name())).getTimes()) {
      times.computeIfAbsent(time.getStation(), station -> new ArrayDeque<>(1)).add(time);
    }
    int left = 0;
    for (int call = 0; call < calls.size(); call++) {
      Station station = route.get(call);
      StationTime time = times.get(station.getName()).remove();
      // A train may take its first track before midnight, which a feed cannot say.
      int arrival = call == 0 ? Math.max(0, time.getArrival()) : time.getArrival();
      if (arrival < left || time.getDeparture() < arrival) {
        faults.add("the times of " + train.name() + " go back at " + station.getName());
      }
      left = time.getDeparture();
      boolean passes = train.calls().get(call).passes();
      row(
          "stop_times.txt",
          id,
          Clock.format(arrival),
          Clock.format(left),
          stops.get(topology.place(station)),
          call + 1,
          // The ends of a run are open even without a dwell, or nobody could ride the train.
          (passes && call > 0 ? Boarding.NO : calls.get(call).getPickup()).getValue(),
          (passes && call < calls.size() - 1 ? Boarding.NO : calls.get(call).getDropOff())
              .getValue(),
          distances == null ? null : distances.get(call),
          1);
    }
  }

  private String addRoute(RouteKey route) {
    String name = route.line.getName() + (route.type == null ? "" : "-" + route.type);
    // Lists of routes on a command line have commas between them.
    String id = id(routeIds, name.replace(',', '_'));
    String colour = route.colour == null ? null : route.colour.substring(1);
    row("routes.txt", id, AGENCY, route.type, route.line.getName(), RAIL, colour);
    return id;
  }

  /** A shape from station to station is the only place where a feed holds their km. */
  private String addShape(List<Station> route, List<Double> distances) {
    String id = Integer.toString(shapes.size() + 1);
    for (int call = 0; call < route.size(); call++) {
      Station station = FeedNeeds.located(route.get(call), topology);
      row(
          "shapes.txt",
          id,
          station.getLatitude(),
          station.getLongitude(),
          call + 1,
          distances.get(call));
    }
    return id;
  }

  /** From the first station; null unless they are known and increase, as a feed's must. */
  private List<Double> distances(List<Station> route) {
    List<Double> distances = new ArrayList<>(List.of(0.0));
    BigDecimal sum = BigDecimal.ZERO;
    for (int call = 1; call < route.size(); call++) {
      Double from = topology.onLine(route.get(call - 1), Topology.line(route.get(call))).getKm();
      Double to = route.get(call).getKm();
      if (from == null || to == null || from.equals(to)) {
        return null;
      }
      sum = sum.add(BigDecimal.valueOf(to).subtract(BigDecimal.valueOf(from)).abs());
      distances.add(sum.doubleValue());
    }
    return distances;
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
