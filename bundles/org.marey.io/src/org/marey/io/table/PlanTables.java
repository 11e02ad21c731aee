package org.marey.io.table;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.marey.base.InputException;
import org.marey.io.sheet.Cell;
import org.marey.io.sheet.Sheet;
import org.marey.model.Line;
import org.marey.model.MareyFactory;
import org.marey.model.Plan;
import org.marey.model.Series;
import org.marey.model.Station;
import org.marey.model.file.FormatVersion;
import org.marey.model.trains.PlannedTrain;
import org.marey.model.trains.Trains;
import org.marey.model.validation.PlanValidator;

/** Lines and trains as a set of tables, wherever those are kept. */
final class PlanTables {
  private static final String UNNAMED_LINE = "Line 1";

  private final Map<Layout, Sheet> sheets;
  private final Faults faults;
  private final Map<Layout, List<Entry>> entries = new EnumMap<>(Layout.class);
  private final Checksums checksums = new Checksums();
  private final Plan plan = MareyFactory.eINSTANCE.createPlan();

  PlanTables(Map<Layout, Sheet> sheets, Faults faults) {
    this.sheets = sheets;
    this.faults = faults;
  }

  /** The rows of each table but those of the timetables. */
  static Map<Layout, List<List<Cell>>> write(Plan plan) {
    Map<Layout, List<List<Cell>>> tables = new EnumMap<>(Layout.class);
    tables.put(Layout.STATIONS, StationRows.write(plan));
    tables.put(Layout.TRAINS, TrainRows.write(plan));
    tables.put(Layout.SETTINGS, SettingRows.write(plan));
    tables.put(Layout.PATTERNS, PatternRows.write(plan));
    tables.put(Layout.SERIES, SeriesRows.writeSeries(plan));
    tables.put(Layout.EXCEPTIONS, SeriesRows.writeExceptions(plan));
    tables.put(Layout.OVERRIDES, OverrideRows.write(plan));
    tables.get(Layout.SETTINGS).addAll(Checksums.write(tables));
    return tables;
  }

  /** Reads all but the timetables. Without a settings table the plan gets this name. */
  Plan read(String name) throws InputException {
    plan.setFormatVersion(FormatVersion.CURRENT);
    plan.setName(sheets.containsKey(Layout.SETTINGS) ? null : name);
    SettingRows.read(entries(Layout.SETTINGS), plan, checksums, faults);
    sheets.keySet().forEach(this::entries);
    if (entries(Layout.STATIONS).isEmpty()) {
      faults.throwIfAny();
    }
    StationRows.read(entries(Layout.STATIONS), unnamedLine(), plan, faults);
    Network network = new Network(plan);
    TrainRows trains = new TrainRows(network, faults);
    trains.read(entries(Layout.TRAINS));
    validate();
    group(network, trains);
    return plan;
  }

  /** Empty for a table that is not there. */
  List<Entry> entries(Layout layout) {
    return entries.computeIfAbsent(
        layout,
        key ->
            sheets.containsKey(key)
                ? new Table(sheets.get(key), key, faults).entries()
                : List.of());
  }

  /** Throws all faults so far, with those of the plan as it stands. */
  void validate() throws InputException {
    faults.addAll(PlanValidator.errors(plan));
    faults.throwIfAny();
  }

  private String unnamedLine() {
    return entries(Layout.TRAINS).stream()
        .map(entry -> entry.text(Column.LINE))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(UNNAMED_LINE);
  }

  /** The side that was edited decides: the trains table, or the tables that group its trains. */
  private void group(Network network, TrainRows trains) throws InputException {
    Map<Line, List<PlannedTrain>> listed = new LinkedHashMap<>();
    for (Line line : plan.getLines()) {
      listed.put(line, Trains.of(line));
      line.getTrains().clear();
      line.getPatterns().clear();
    }
    PatternRows.read(entries(Layout.PATTERNS), network, faults);
    List<String> edited =
        Layout.OF_GROUPS.stream()
            .filter(layout -> sheets.containsKey(layout) && isEdited(layout))
            .map(Layout::title)
            .toList();
    if (edited.isEmpty()) {
      followTrains(network, trains, listed);
    } else {
      followGroups(network, trains, listed, edited);
    }
  }

  private boolean isEdited(Layout layout) {
    return checksums.isEdited(layout, entries(layout));
  }

  private void followTrains(Network network, TrainRows trains, Map<Line, List<PlannedTrain>> listed)
      throws InputException {
    Map<Line, SharedPatterns> patterns = new HashMap<>();
    listed.forEach(
        (line, all) -> patterns.put(line, new SharedPatterns(line, all, trains::patternName)));
    SeriesRows series = readSeries(network);
    OverrideRows overrides = new OverrideRows();
    overrides.read(entries(Layout.OVERRIDES), network, series, faults);
    for (Line line : plan.getLines()) {
      new Regrouping(line, patterns.get(line), series, overrides).add(listed.get(line));
      line.getSeries().forEach(PlanTables::dropStrayCalls);
    }
  }

  private void followGroups(
      Network network, TrainRows trains, Map<Line, List<PlannedTrain>> listed, List<String> edited)
      throws InputException {
    // Without one of their tables, the groups no longer tell all about the trains.
    boolean mustAgree =
        isEdited(Layout.TRAINS)
            || Layout.OF_GROUPS.stream()
                .anyMatch(layout -> checksums.knows(layout) && !sheets.containsKey(layout));
    OverrideRows overrides = new OverrideRows();
    overrides.read(entries(Layout.OVERRIDES), network, readSeries(network), faults);
    List<EditedGroups> lines = new ArrayList<>();
    listed.forEach((line, all) -> lines.add(new EditedGroups(line, all, trains)));
    lines.forEach(line -> line.addSingles(overrides, mustAgree));
    faults.addAll(overrides.untaken());
    validate();
    if (mustAgree) {
      lines.stream()
          .flatMap(line -> line.disputedTrain().stream())
          .forEach(
              train ->
                  faults.add(
                      sheets.get(Layout.TRAINS).source(),
                      "this table disagrees with "
                          + String.join(" and ", edited)
                          + " about train "
                          + train
                          + ", and both sides were edited. Undo one side's edits, let Marey save the plan, and then make them again"));
    }
  }

  private SeriesRows readSeries(Network network) throws InputException {
    SeriesRows series = new SeriesRows(network, faults);
    series.read(entries(Layout.SERIES), entries(Layout.EXCEPTIONS));
    validate();
    return series;
  }

  /** A cancelled train has no rows that would have shown a change of its route. */
  private static void dropStrayCalls(Series series) {
    Set<Station> route = new HashSet<>();
    series.getPattern().getCalls().forEach(call -> route.add(call.getStation()));
    series
        .getExceptions()
        .forEach(
            exception -> exception.getCalls().removeIf(call -> !route.contains(call.getStation())));
  }
}
