package org.marey.io.table;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.marey.base.InputException;
import org.marey.base.text.Wording;
import org.marey.io.sheet.Cell;
import org.marey.io.sheet.Grid;
import org.marey.io.sheet.InputFiles;
import org.marey.io.sheet.Sheet;
import org.marey.io.sheet.Sheets;
import org.marey.model.Plan;
import org.marey.model.Timetable;
import org.marey.model.TrainRun;

/**
 * Reads and writes a plan as one workbook, with a sheet for each table and a printed one for each
 * timetable.
 */
public final class PlanWorkbook {
  /** A sheet's name has at most 31 characters; this leaves room to tell equal ones apart. */
  private static final int LONGEST_STEM = 25;

  private PlanWorkbook() {}

  /** Reads a valid plan, or reports the faults of all sheets together. */
  public static Plan read(Path file, Consumer<String> warnings) throws InputException {
    List<Sheet> all = Sheets.read(file);
    TableFaults faults = new TableFaults(file.toString(), warnings);
    Map<TableLayout, Sheet> sheets = tables(all, file);
    int version = PlanTables.version(sheets.get(TableLayout.SETTINGS));
    List<Sheet> ignored = new ArrayList<>();
    for (TableLayout layout : TableLayout.OF_PLAN) {
      if (sheets.containsKey(layout) && layout.columns(version).isEmpty()) {
        ignored.add(sheets.remove(layout));
      }
    }
    PlanTables tables = new PlanTables(sheets, faults);
    Plan plan = tables.read(InputFiles.stem(file));
    TimetableRows timetables = new TimetableRows(plan, new PlanIndex(plan), faults);
    NameIndex<Sheet> byName = new NameIndex<>(all, Sheet::name);
    List<TableEntry> times = new ArrayList<>();
    for (TableEntry entry : tables.entries(TableLayout.TIMETABLES)) {
      String name = requireNonNullElse(timetables.add(entry).getName(), "");
      Sheet printed = byName.find(entry.text(Column.SHEET));
      ignored.removeIf(sheet -> sheet == printed);
      if (printed != null) {
        times.addAll(
            new Table(
                    PrintedSheet.unfold(printed, name, version, faults), TableLayout.TIMES, faults)
                .entries());
      } else if (entry.text(Column.SHEET) != null) {
        entry.refuse(
            "there is no sheet \""
                + entry.text(Column.SHEET)
                + "\"; give its new name here, or delete this row with it");
      }
    }
    times.addAll(tables.entries(TableLayout.TIMES));
    Map<TrainRun, Integer> positions = new HashMap<>();
    for (TableEntry entry : times) {
      positions.putIfAbsent(
          timetables.addTime(entry),
          requireNonNullElse(entry.whole(Column.POSITION), Integer.MAX_VALUE));
    }
    for (Timetable timetable : plan.getTimetables()) {
      List<TrainRun> runs = new ArrayList<>(timetable.getRuns());
      runs.sort(Comparator.comparing(positions::get));
      timetable.getRuns().clear();
      timetable.getRuns().addAll(runs);
    }
    timetables.addVariants(tables.entries(TableLayout.VARIANTS));
    ignored.forEach(sheet -> PlanTables.warnOfIgnored(sheet.source(), "this sheet is", faults));
    tables.finish();
    return plan;
  }

  /** Whether it has a sheet of stations, as a workbook with only a timetable has not. */
  public static boolean isPlan(Path file) throws InputException {
    return Sheets.read(file).stream()
        .anyMatch(sheet -> Table.hasHeader(sheet, TableLayout.STATIONS));
  }

  /** Writes a valid plan. The timetables come first, the newest in front. */
  public static void write(Plan plan, Path file) throws InputException {
    Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    // Excel keeps this name for itself.
    taken.add("History");
    TableLayout.OF_PLAN.forEach(layout -> taken.add(layout.title()));
    List<Grid> sheets = new ArrayList<>();
    List<List<Cell>> timetables = new ArrayList<>();
    List<List<Cell>> times = new ArrayList<>();
    for (Timetable timetable : plan.getTimetables()) {
      String name = sheetName(timetable.getName(), taken);
      PrintedSheet printed = new PrintedSheet(plan, timetable);
      sheets.add(0, printed.grid(name));
      timetables.add(extended(TimetableRows.write(timetable), Cell.text(name)));
      for (int index : printed.leftOut()) {
        TimetableRows.writeTimes(timetable.getRuns().get(index))
            .forEach(row -> times.add(extended(row, Cell.number(index + 1))));
      }
    }
    Map<TableLayout, List<List<Cell>>> tables = PlanTables.write(plan);
    tables.put(TableLayout.TIMETABLES, timetables);
    tables.put(TableLayout.TIMES, times);
    tables.put(TableLayout.VARIANTS, TimetableRows.writeVariants(plan));
    tables.forEach(
        (layout, rows) -> {
          if (layout.isEssential() || !rows.isEmpty()) {
            sheets.add(layout.grid(rows));
          }
        });
    Sheets.writeWorkbook(sheets, file);
  }

  /** By name; stations and trains also by their header, under whatever name. */
  private static Map<TableLayout, Sheet> tables(List<Sheet> all, Path file) throws InputException {
    if (all.get(0).separator() != Sheet.WORKBOOK) {
      throw new InputException(file + ": this is not an Excel workbook");
    }
    Map<TableLayout, Sheet> tables = new EnumMap<>(TableLayout.class);
    for (TableLayout layout : TableLayout.OF_PLAN) {
      List<Sheet> found =
          all.stream()
              .filter(sheet -> sheet.name().strip().equalsIgnoreCase(layout.title()))
              .toList();
      if (found.isEmpty() && layout.isEssential()) {
        found = all.stream().filter(sheet -> Table.hasHeader(sheet, layout)).toList();
      }
      if (found.size() == 1) {
        tables.put(layout, found.get(0));
      } else if (layout.isEssential()) {
        throw new InputException(
            file
                + ": a plan needs one sheet named "
                + layout.title()
                + "; this workbook has "
                + String.join(", ", all.stream().map(Sheet::name).toList())
                + ". To make a plan from a published timetable, import it");
      }
    }
    return tables;
  }

  private static String sheetName(String wanted, Set<String> taken) {
    // Excel bars most of these; the others break the reference to the rows that repeat in print.
    String stem = wanted.replaceAll("[\\\\/?*\\[\\]:',!]", " ");
    stem =
        (stem.length() > LONGEST_STEM
                ? stem.substring(0, stem.offsetByCodePoints(LONGEST_STEM + 1, -1))
                : stem)
            .strip();
    String name = Wording.freeName(stem.isEmpty() ? "Timetable" : stem, taken::contains);
    taken.add(name);
    return name;
  }

  private static List<Cell> extended(List<Cell> row, Cell last) {
    List<Cell> longer = new ArrayList<>(row);
    longer.add(last);
    return longer;
  }
}
