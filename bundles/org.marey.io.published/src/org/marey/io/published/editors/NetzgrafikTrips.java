package org.marey.io.published.editors;

import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.marey.base.Clock;
import org.marey.base.InputException;
import org.marey.base.Limits;
import org.marey.io.published.editors.NetzgrafikPaths.Leg;
import org.marey.io.published.line.Halt;
import org.marey.io.published.line.HaltDetails;
import org.marey.io.published.line.ImportNotes;
import org.marey.io.published.line.PlanBuilder;
import org.marey.io.published.line.Working;

/** Repeats the runs of a Netzgrafik over some hours of one day. */
final class NetzgrafikTrips {
  private static final int HOUR = 3600;

  /** The editor gives a new node this many platform edges. */
  private static final int DEFAULT_EDGES = 5;

  /** One direction of a run, at one of the times at which it leaves. */
  private record Course(NetzgrafikRun run, List<Leg> legs, List<Halt> halts) {
    /** The seconds by which its trips in these hours are later. */
    int[] shifts(int from, int until) {
      int departure = halts.get(0).departure();
      int first = from + Math.floorMod(departure - from, run.interval()) - departure;
      return IntStream.iterate(first, at -> departure + at < until, at -> at + run.interval())
          .toArray();
    }
  }

  private final JsonNode root;
  private final ImportNotes report;
  private final Map<Integer, JsonNode> nodes;
  private final Map<Integer, String> names = new HashMap<>();
  private final EditorRailway railway;
  private final NetzgrafikPaths paths;
  private final List<Course> courses = new ArrayList<>();
  private final Set<String> contradicted = new LinkedHashSet<>();
  private final Set<String> withHiddenStops = new LinkedHashSet<>();

  NetzgrafikTrips(JsonNode root, ImportNotes report) throws InputException {
    this.root = root;
    this.report = report;
    nodes = root.get("nodes").byId();
    railway = new EditorRailway(nodes.size());
    addStations();
    Map<Integer, NetzgrafikRun> runs = NetzgrafikRun.of(root);
    railway.contents.addRuns(runs.size());
    paths = new NetzgrafikPaths(nodes, root.get("trainrunSections").items());
    for (List<Leg> legs : paths.all()) {
      NetzgrafikRun run = legs.get(0).section().get("trainrunId").among(runs);
      courses.add(course(run, legs));
      List<String> way = courses.get(courses.size() - 1).halts.stream().map(Halt::station).toList();
      railway.ways.add(new EditorRailway.Way("", way, List.of()));
      if (run.isRoundTrip()) {
        List<Leg> back = new ArrayList<>(legs.stream().map(Leg::reversed).toList());
        Collections.reverse(back);
        courses.add(course(run, back));
      }
    }
    railway.ways.sort(Comparator.comparingInt(way -> -way.stations().size()));
  }

  EditorRailway expand(TrainSelection selection) throws InputException {
    int from = Objects.requireNonNullElse(selection.from(), TrainSelection.START);
    int until = Objects.requireNonNullElse(selection.until(), TrainSelection.END);
    if (until <= from) {
      throw new InputException(
          root.file() + ": the hours must end after they start; write 1:00 at night as 25:00");
    }
    long[] perDay = countTrips(from, until);
    DayOfWeek day = selection.day(each -> perDay[each.ordinal()], report);
    NetzgrafikLinks links = new NetzgrafikLinks(railway);
    Set<String> resting = new LinkedHashSet<>();
    for (Course course : courses) {
      for (int shift : course.shifts(from, until)) {
        List<Halt> halts = course.halts.stream().map(halt -> halt.later(shift)).toList();
        Halt first = halts.get(0);
        if (!course.run.runs(day, first.departure())) {
          resting.add(course.run.name());
          continue;
        }
        String start = " " + first.station() + " " + Clock.formatShort(first.departure());
        String name = (course.run.name() + start).strip();
        Working working = railway.addTrain(root.file(), name, course.run.type(), null, halts);
        links.add(working, course.legs, course.run.interval());
      }
    }
    addLinks(links);
    report.assume(
        ("The pattern is repeated for departures from " + Clock.formatShort(from))
            + (" until before " + Clock.formatShort(until) + " (--between)."));
    report.assume(
        "The file has no km, and does not say which sections are single. Runs between the same two"
            + " nodes share their tracks, and one that skips a node has its own.");
    report.assume("Where a travel time contradicts the minutes, these hold", contradicted);
    report.drop("Trips outside the days and hours of their runs, for", resting);
    report.drop("Stops that have no node, between", withHiddenStops);
    report.drop("The drawing, with its colours, labels and notes.");
    return railway;
  }

  private long[] countTrips(int from, int until) throws InputException {
    long[] perDay = new long[DayOfWeek.values().length];
    long calls = 0;
    for (Course course : courses) {
      for (int shift : course.shifts(from, until)) {
        int departure = course.halts.get(0).departure() + shift;
        railway.contents.addTrip(departure, course.halts.get(course.legs.size()).arrival() + shift);
        calls += course.halts.size();
        PlanBuilder.requireSize(root.file(), railway.contents.trips(), calls);
        for (DayOfWeek day : DayOfWeek.values()) {
          perDay[day.ordinal()] += course.run.runs(day, departure) ? 1 : 0;
        }
      }
    }
    return perDay;
  }

  private void addStations() throws InputException {
    for (Map.Entry<Integer, JsonNode> node : nodes.entrySet()) {
      String full = node.getValue().get("fullName").text();
      String name =
          railway.addStation(
              full.isEmpty() ? node.getValue().get("betriebspunktName").text() : full);
      names.put(node.getKey(), name);
      JsonNode edges = node.getValue().get("perronkanten");
      if (edges.isPresent() && edges.whole() > 0) {
        railway.tracks.put(name, edges.whole());
      }
    }
    if (Set.copyOf(railway.tracks.values()).equals(Set.of(DEFAULT_EDGES))) {
      railway.tracks.clear();
      report.drop("The platform edges, as every node has the editor's default of five.");
    }
  }

  private Course course(NetzgrafikRun run, List<Leg> legs) throws InputException {
    JsonNode leaves = legs.get(0).start("Departure");
    int minute = leaves.get("time").seconds();
    // Only the running count tells in which hour a two-hourly train leaves.
    int time = minute + HOUR * Math.floorDiv(leaves.get("consecutiveTime").seconds(minute), HOUR);
    List<Halt> halts = new ArrayList<>();
    halts.add(halt(run, legs.get(0).start("NodeId"), time, time, true));
    for (int index = 0; index < legs.size(); index++) {
      Leg leg = legs.get(index);
      int arrival = time + runningTime(run, leg);
      time = arrival;
      if (index + 1 < legs.size()) {
        time +=
            Math.floorMod(
                legs.get(index + 1).start("Departure").get("time").seconds() - arrival, HOUR);
      }
      if (time > Limits.TIME) {
        throw leg.section()
            .fault("is reached only after the limit of " + Limits.TIME / HOUR + " hours");
      }
      halts.add(halt(run, leg.end("NodeId"), arrival, time, paths.stopsAfter(leg)));
    }
    return new Course(run, legs, halts);
  }

  /** The minutes give it but for whole hours, which the travel time adds. */
  private int runningTime(NetzgrafikRun run, Leg leg) throws InputException {
    String start = leg.start("NodeId").among(names);
    String end = leg.end("NodeId").among(names);
    if (start.equals(end)) {
      throw leg.section().fault("starts and ends at " + start);
    }
    int minutes =
        Math.floorMod(
            leg.end("Arrival").get("time").seconds() - leg.start("Departure").get("time").seconds(),
            HOUR);
    int stated = leg.section().get("travelTime").get("time").seconds(minutes);
    if (!leg.forward()) {
      stated = leg.section().get("backwardTravelTime").get("time").seconds(stated);
    }
    int seconds = minutes + HOUR * Math.max(0, Math.floorDiv(stated - minutes + HOUR / 2, HOUR));
    String ends = leg.forward() ? start + " - " + end : end + " - " + start;
    if (seconds != stated) {
      contradicted.add(run.name() + " on " + ends);
    }
    if (!leg.section().get("numberOfStops").text().matches("0?")) {
      withHiddenStops.add(ends);
    }
    return seconds;
  }

  private Halt halt(NetzgrafikRun run, JsonNode id, int arrival, int departure, boolean stops)
      throws InputException {
    String station = id.among(names);
    int headway = run.category().get(stops ? "nodeHeadwayStop" : "nodeHeadwayNonStop").seconds(0);
    if (headway > 0) {
      railway.headways.merge(station, headway, Math::min);
    }
    JsonNode dwell =
        id.among(nodes)
            .get("trainrunCategoryHaltezeiten")
            .get(run.category().get("fachCategory").text())
            .get("haltezeit");
    Integer least = dwell.isPresent() ? Math.max(0, dwell.seconds()) : null;
    return new Halt(station, arrival, departure, stops)
        .with(new HaltDetails(true, 0, List.of(), least));
  }

  private void addLinks(NetzgrafikLinks links) throws InputException {
    for (Course course : courses) {
      if (course.run.isRoundTrip()) {
        links.addTurns(NetzgrafikPaths.startPort(course.legs.get(0)), course.run.leastTurn());
      }
    }
    if (!railway.links.isEmpty()) {
      report.assume(
          "A train goes back as the first trip of its run that its category's turnaround allows.");
    }
    for (Map.Entry<Integer, JsonNode> node : nodes.entrySet()) {
      for (JsonNode connection : node.getValue().get("connections").items()) {
        links.addConnections(
            List.of(node.getKey(), connection.get("port1Id").whole()),
            List.of(node.getKey(), connection.get("port2Id").whole()),
            Math.max(0, node.getValue().get("connectionTime").seconds(0)));
      }
    }
  }
}
