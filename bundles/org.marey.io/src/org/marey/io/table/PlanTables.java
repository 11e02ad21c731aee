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
import org.marey.base.text.Wording;
import org.marey.io.sheet.Cell;
import org.marey.io.sheet.Sheet;
import org.marey.model.Line;
import org.marey.model.MareyFactory;
import org.marey.model.Plan;
import org.marey.model.Series;
import org.marey.model.file.FormatVersion;
import org.marey.model.topology.Topology;
import org.marey.model.topology.Visit;
import org.marey.model.trains.PlannedTrain;
import org.marey.model.trains.Trains;
import org.marey.model.validation.PlanValidator;

/**
 * Turns a plan's lines and trains into a set of tables and back, whether a folder or a workbook
 * keeps them.
 */
final class PlanTables {
  static final String BOTH_EDITED =
      ", and both sides were edited. Undo one side's edits, let Marey save the plan, and then make them again";

  private static final String UNNAMED_LINE = "Line 1";

  private final Map<TableLayout, Sheet> sheets;
  private final TableFaults faults;
  private final Map<TableLayout, List<TableEntry>> entries = new EnumMap<>(TableLayout.class);
  private final List<String> editedGroups = new ArrayList<>();
  private final Checksums checksums = new Checksums();
  private final Plan plan = MareyFactory.eINSTANCE.createPlan();

  private final int version;

  /** The sheets are those that have a meaning in their {@link #version}. */
  PlanTables(Map<TableLayout, Sheet> sheets, TableFaults faults) {
    version = version(sheets.get(TableLayout.SETTINGS));
    this.sheets = sheets;
    this.faults = faults;
  }

  /**
   * The format in which tables with these settings are read: the newest, unless they are marked as
   * the first. The settings may be null.
   */
  static int version(Sheet settings) {
    return settings != null && SettingRows.marksFirstFormat(settings)
        ? FormatVersion.FIRST
        : FormatVersion.CURRENT;
  }

  /** Warns of a table or of columns that format 1 does not know. */
  static void warnOfIgnored(String source, String what, TableFaults faults) {
    faults.warn(
        source,
        what
            + " ignored, as the plan is marked as format 1. If Marey should read this as part of a network, set format_version to "
            + FormatVersion.CURRENT
            + " in "
            + TableLayout.SETTINGS.title());
  }

  /** The rows of each table but those of the timetables. */
  static Map<TableLayout, List<List<Cell>>> write(Plan plan) {
    Map<TableLayout, List<List<Cell>>> tables = new EnumMap<>(TableLayout.class);
    Topology topology = new Topology(plan.getLines());
    tables.put(TableLayout.STATIONS, StationRows.write(plan, topology));
    tables.put(TableLayout.TRAINS, TrainRows.write(plan, topology));
    tables.put(TableLayout.LINKS, LinkRows.write(plan));
    tables.put(TableLayout.CROSSINGS, CrossingRows.write(plan));
    tables.put(TableLayout.REPEATED_LINKS, LinkRows.writeRepeated(plan));
    tables.put(TableLayout.SETTINGS, SettingRows.write(plan));
    tables.put(TableLayout.PATTERNS, PatternRows.write(plan, topology));
    tables.put(TableLayout.SERIES, SeriesRows.writeSeries(plan));
    tables.put(TableLayout.EXCEPTIONS, SeriesRows.writeExceptions(plan));
    tables.put(TableLayout.OVERRIDES, OverrideRows.write(plan));
    tables.get(TableLayout.SETTINGS).addAll(Checksums.write(tables));
    return tables;
  }

  /** Reads all but the timetables. Without a settings table the plan gets this name. */
  Plan read(String name) throws InputException {

    plan.setName(sheets.containsKey(TableLayout.SETTINGS) ? null : name);
    SettingRows.read(entries(TableLayout.SETTINGS), plan, checksums, faults);
    sheets.keySet().forEach(this::entries);
    if (entries(TableLayout.STATIONS).isEmpty()) {
      faults.throwIfAny();
    }
    StationRows.read(entries(TableLayout.STATIONS), unnamedLine(), plan, faults);
    PlanIndex index = new PlanIndex(plan);
    TrainRows trains = new TrainRows(index, faults);
    trains.read(entries(TableLayout.TRAINS));
    CrossingRows.read(entries(TableLayout.CROSSINGS), index, faults);
    validate();
    group(index, trains);
    link(index);
    return plan;
  }

  /** Empty for a table that is not there. */
  List<TableEntry> entries(TableLayout layout) {
    return entries.computeIfAbsent(layout, this::readTable);
  }

  /** Ends the reading, once the plan has its timetables too. */
  void finish() throws InputException {
    validate();
    plan.setFormatVersion(FormatVersion.of(plan));
  }

  /** How messages name a table, whether it is there or not. */
  String source(TableLayout layout) {
    return sheets.containsKey(layout) ? sheets.get(layout).source() : layout.title();
  }

  /** Whether these rows of a table differ from those that Marey wrote. */
  boolean isEdited(TableLayout layout, List<TableEntry> rows) {
    return checksums.isEdited(layout, rows);
  }

  /** Whether Marey wrote the table, and it is gone. */
  boolean isLost(TableLayout layout) {
    return checksums.knows(layout) && !sheets.containsKey(layout);
  }

  /** Throws all faults so far, with those of the plan as it stands. */
  void validate() throws InputException {
    faults.addAll(PlanValidator.errors(plan));
    faults.throwIfAny();
  }

  private List<TableEntry> readTable(TableLayout layout) {
    if (!sheets.containsKey(layout)
        || layout.isOfNetworks() && sheets.get(layout).rows().isEmpty()) {
      return List.of();
    }
    Table table = new Table(sheets.get(layout), layout, version, faults);
    List<String> ignored = table.ignored().stream().map(Column::toString).toList();
    if (!ignored.isEmpty()) {
      warnOfIgnored(
          source(layout),
          (ignored.size() == 1 ? "the column " : "the columns ")
              + Wording.some(ignored)
              + (ignored.size() == 1 ? " is" : " are"),
          faults);
    }
    return table.entries();
  }

  private String unnamedLine() {
    return entries(TableLayout.TRAINS).stream()
        .map(entry -> entry.text(Column.LINE))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(UNNAMED_LINE);
  }

  /** The side that was edited decides: the trains table, or the tables that group its trains. */
  private void group(PlanIndex index, TrainRows trains) throws InputException {
    Map<Line, List<PlannedTrain>> listed = new LinkedHashMap<>();
    for (Line line : plan.getLines()) {
      listed.put(line, Trains.of(line));
      line.getTrains().clear();
      line.getPatterns().clear();
    }
    PatternRows.read(entries(TableLayout.PATTERNS), index, faults);
    TableLayout.OF_GROUPS.stream()
        .filter(layout -> sheets.containsKey(layout) && isEdited(layout))
        .forEach(layout -> editedGroups.add(layout.title()));
    if (editedGroups.isEmpty()) {
      followTrains(index, trains, listed);
    } else {
      followGroups(index, trains, listed, editedGroups);
    }
  }

  private void link(PlanIndex index) throws InputException {
    if (entries(TableLayout.LINKS).isEmpty()
        && entries(TableLayout.REPEATED_LINKS).isEmpty()
        && entries(TableLayout.SERIES).isEmpty()) {
      return;
    }
    validate();
    List<String> edited = new ArrayList<>(editedGroups);
    if (sheets.containsKey(TableLayout.REPEATED_LINKS) && isEdited(TableLayout.REPEATED_LINKS)) {
      edited.add(TableLayout.REPEATED_LINKS.title());
    }
    LinkTables links = new LinkTables(this, plan, index, faults);
    if (edited.isEmpty()) {
      links.followRows();
    } else {
      links.followGroups(edited);
    }
  }

  private boolean isEdited(TableLayout layout) {
    return isEdited(layout, entries(layout));
  }

  private void followTrains(PlanIndex index, TrainRows trains, Map<Line, List<PlannedTrain>> listed)
      throws InputException {
    Map<Line, SharedPatterns> patterns = new HashMap<>();
    listed.forEach(
        (line, all) -> patterns.put(line, new SharedPatterns(line, all, trains::patternName)));
    SeriesRows series = readSeries(index);
    OverrideRows overrides = new OverrideRows();
    overrides.read(entries(TableLayout.OVERRIDES), index, series, faults);
    for (Line line : plan.getLines()) {
      new TrainGrouping(line, patterns.get(line), series, overrides).add(listed.get(line));
      line.getSeries().forEach(PlanTables::dropStrayCalls);
    }
  }

  private void followGroups(
      PlanIndex index, TrainRows trains, Map<Line, List<PlannedTrain>> listed, List<String> edited)
      throws InputException {
    // Without one of their tables, the groups no longer tell all about the trains.
    boolean mustAgree =
        isEdited(TableLayout.TRAINS) || TableLayout.OF_GROUPS.stream().anyMatch(this::isLost);
    OverrideRows overrides = new OverrideRows();
    overrides.read(entries(TableLayout.OVERRIDES), index, readSeries(index), faults);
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
                      sheets.get(TableLayout.TRAINS).source(),
                      "this table disagrees with "
                          + String.join(" and ", edited)
                          + " about train "
                          + train
                          + BOTH_EDITED));
    }
  }

  private SeriesRows readSeries(PlanIndex index) throws InputException {
    SeriesRows series = new SeriesRows(index, faults);
    series.read(entries(TableLayout.SERIES), entries(TableLayout.EXCEPTIONS));
    validate();
    return series;
  }

  /** A cancelled train has no rows that would have shown a change of its route. */
  private static void dropStrayCalls(Series series) {
    Set<Visit> route = new HashSet<>(Visit.of(series.getPattern()));
    series
        .getExceptions()
        .forEach(
            exception -> exception.getCalls().removeIf(call -> !route.contains(Visit.of(call))));
  }
}
