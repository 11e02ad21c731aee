package org.marey.io.published.editors;

import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.marey.base.InputException;
import org.marey.base.text.Wording;
import org.marey.io.published.line.Halt;
import org.marey.io.published.line.ImportNotes;
import org.marey.io.published.line.PlanBuilder;
import org.marey.io.published.line.PublishedLink;
import org.marey.io.published.line.RouteColours;
import org.marey.io.published.line.UniqueNames;
import org.marey.io.published.line.Working;

/** Reads the .fpl files of jTrainGraph and FPLedit. */
final class FplReader implements EditorFormat {
  static final String ROOT = "jTrainGraph_timetable";

  private static final int FIRST_NETWORK_VERSION = 100;
  private static final int NIGHT = 3 * 3600;
  private static final Pattern TIME =
      Pattern.compile("(\\d\\d?):([0-5]\\d)(?::([0-5]\\d)|,(\\d\\d))?");

  private final FileElement root;

  FplReader(FileElement root) throws InputException {
    this.root = root;
    if (!root.name().equals(ROOT)) {
      throw root.fault("this is no file of jTrainGraph or FPLedit, whose root is " + ROOT);
    }
  }

  @Override
  public String editor() {
    return "jTrainGraph or FPLedit";
  }

  @Override
  public boolean hasDays() {
    return true;
  }

  @Override
  public EditorRailway read(TrainSelection selection, ImportNotes report) throws InputException {
    List<FileElement> listed = root.within("stations", "sta");
    List<FileElement> trains = root.within("trains", "ti", "ta", "tr");
    EditorRailway railway = new EditorRailway(listed.size());
    railway.name = root.text("name");
    if (trains.isEmpty()) {
      return railway;
    }
    boolean isNetwork = root.number("version", 0) >= FIRST_NETWORK_VERSION;
    FplStations stations = new FplStations(listed, isNetwork, railway, report);
    int start = Objects.requireNonNullElse(time(root, "odBT"), 0);
    List<List<Halt>> halts = new ArrayList<>();
    long calls = 0;
    long[] perDay = new long[DayOfWeek.values().length];
    for (FileElement train : trains) {
      List<Halt> own = ClockCall.halts(calls(train, stations), start);
      halts.add(own);
      calls += own.size();
      PlanBuilder.requireSize(root.file(), halts.size(), calls);
      if (!own.isEmpty()) {
        railway.contents.addTrain(own);
        for (DayOfWeek day : DayOfWeek.values()) {
          perDay[day.ordinal()] += runsOn(train, "d", day) ? 1 : 0;
        }
      }
    }
    DayOfWeek day = selection.day(each -> perDay[each.ordinal()], report);
    Map<String, List<Working>> byId = new HashMap<>();
    List<String> otherDays = new ArrayList<>();
    for (int index = 0; index < trains.size(); index++) {
      FileElement train = trains.get(index);
      Working working = null;
      if (runsOn(train, "d", day)) {
        String colour = RouteColours.onWhite(train.text("cl").replace("#", ""));
        working = railway.addTrain(root.file(), train.text("name"), "", colour, halts.get(index));
      } else {
        otherDays.add(train.text("name"));
      }
      byId.computeIfAbsent(train.text("id"), key -> new ArrayList<>()).add(working);
    }
    report.drop("Trains that do not run on " + TrainSelection.name(day), otherDays);
    addTurns(byId, day, railway, report);
    reportLosses(listed, trains, report);
    return railway;
  }

  private static List<ClockCall> calls(FileElement train, FplStations stations)
      throws InputException {
    List<FileElement> entries = train.all("t");
    List<ClockCall> calls = new ArrayList<>();
    boolean hasPath = train.name().equals("tr");
    if (!hasPath && entries.size() != stations.all().size() && !entries.isEmpty()) {
      throw fault(
          train,
          "it has "
              + entries.size()
              + " entries for "
              + Wording.count(stations.all().size(), "station"));
    }
    boolean atNight = isAtNight(entries);
    FplStations.Stop before = null;
    for (FileElement entry : entries) {
      FplStations.Stop stop =
          hasPath ? stations.byId(entry.text("fpl-id")) : stations.all().get(calls.size());
      if (stop == null) {
        throw fault(train, "no station has the fpl-id \"" + entry.text("fpl-id") + "\"");
      }
      if (before != null) {
        String ends = before.name() + " to " + stop.name();
        stations
            .between(before, stop)
            .filter(passed -> hasPath || passed.isEmpty())
            .orElseThrow(() -> fault(train, "no route leads from " + ends))
            .forEach(passed -> calls.add(new ClockCall(passed.name(), null, null, false, 0)));
      }
      Integer arrival = time(entry, "a", atNight);
      Integer departure = time(entry, "d", atNight);
      int track = stop.track(entry.text(entry.text("at").isEmpty() ? "dt" : "at"));
      calls.add(
          new ClockCall(
              stop.name(), arrival, departure, arrival != null || departure != null, track));
      PlanBuilder.requireSize(train.file(), 1, calls.size());
      before = stop;
    }
    if (train.name().equals("ta")) {
      Collections.reverse(calls);
    }
    return calls;
  }

  /** FPLedit writes 00:00 for no time, so that is a time only beside others of the night. */
  private static boolean isAtNight(List<FileElement> entries) throws InputException {
    for (FileElement entry : entries) {
      for (String key : List.of("a", "d")) {
        Integer time = time(entry, key, false);
        if (time != null && Math.floorMod(time + NIGHT, 24 * 3600) <= 2 * NIGHT) {
          return true;
        }
      }
    }
    return false;
  }

  private void addTurns(
      Map<String, List<Working>> byId, DayOfWeek day, EditorRailway railway, ImportNotes report)
      throws InputException {
    Set<Working> ended = Collections.newSetFromMap(new IdentityHashMap<>());
    Set<Working> started = Collections.newSetFromMap(new IdentityHashMap<>());
    List<String> unclear = new ArrayList<>();
    for (FileElement turn : root.within("transitions", "tra")) {
      List<Working> first = byId.getOrDefault(turn.text("first"), List.of());
      List<Working> next = byId.getOrDefault(turn.text("next"), List.of());
      if (!runsOn(turn, "df", day)) {
        continue;
      } else if (first.size() != 1 || next.size() != 1) {
        unclear.add("id " + turn.text("first") + " to id " + turn.text("next"));
        continue;
      }
      Working from = first.get(0);
      Working to = next.get(0);
      if (from == null || to == null) {
        continue;
      }
      String end = from.halts().get(from.halts().size() - 1).station();
      if (end.equals(to.halts().get(0).station())
          && from.departure() < to.departure()
          && !started.contains(to)
          && ended.add(from)) {
        started.add(to);
        railway.links.add(PublishedLink.turn(from, to, USUAL_TURN));
      } else {
        unclear.add(from.name() + " to " + to.name());
      }
    }
    report.drop("Turns that do not join one train's end to one later train's start", unclear);
  }

  private static void reportLosses(
      List<FileElement> stations, List<FileElement> trains, ImportNotes report) {
    List<FileElement> entries = trains.stream().flatMap(train -> train.all("t").stream()).toList();
    Map<String, Boolean> found = new LinkedHashMap<>();
    found.put("speed limits", has(stations, "fpl-vmax"));
    found.put("comments on trains", has(trains, "cm"));
    found.put("engines", has(trains, "fpl-tfz"));
    found.put("request stops", has(entries, "fpl-rq"));
    found.put("halts at the entry board", has(entries, "fpl-tr"));
    found.put("shunting", entries.stream().anyMatch(entry -> !entry.all("shMove").isEmpty()));
    found.put(
        "changes of track within a station",
        entries.stream()
            .filter(entry -> !entry.text("at").isEmpty() && !entry.text("dt").isEmpty())
            .anyMatch(entry -> !entry.text("at").equals(entry.text("dt"))));
    found.put("the names of tracks", stations.stream().anyMatch(at -> !at.all("track").isEmpty()));
    report.drop("What a plan cannot hold", found.keySet().stream().filter(found::get).toList());
    report.assume("A train stops wherever it has a time, and passes elsewhere.");
  }

  private static boolean has(List<FileElement> elements, String key) {
    return elements.stream().anyMatch(element -> !element.text(key).matches("0?|false"));
  }

  private static boolean runsOn(FileElement element, String key, DayOfWeek day)
      throws InputException {
    String days = element.text(key);
    if (!days.matches("([01]{7})?")) {
      throw element.fault(
          "the days \"" + UniqueNames.shortened(days) + "\" are not seven digits 0 or 1");
    }
    return days.isEmpty() || days.charAt(day.ordinal()) == '1';
  }

  private static Integer time(FileElement element, String key, boolean mayBeZero)
      throws InputException {
    Integer time = time(element, key);
    return time == null || time == 0 && !mayBeZero ? null : time;
  }

  private static Integer time(FileElement element, String key) throws InputException {
    String text = element.text(key);
    Matcher parts = TIME.matcher(text);
    if (text.isEmpty()) {
      return null;
    } else if (!parts.matches()) {
      throw element.fault(
          "\"" + UniqueNames.shortened(text) + "\" is no time such as 06:05 or 06:05:30");
    }
    int seconds = parts.group(3) == null ? 0 : Integer.parseInt(parts.group(3));
    if (parts.group(4) != null) {
      seconds = (int) Math.round(Integer.parseInt(parts.group(4)) * 0.6);
    }
    return Integer.parseInt(parts.group(1)) * 3600
        + Integer.parseInt(parts.group(2)) * 60
        + seconds;
  }

  private static InputException fault(FileElement train, String cause) {
    return train.fault("train " + train.text("name") + ": " + cause);
  }
}
