package org.marey.io.table;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.marey.base.AtomicFile;
import org.marey.base.AtomicFolder;
import org.marey.base.FileFaults;
import org.marey.base.InputException;
import org.marey.io.sheet.Cell;
import org.marey.io.sheet.InputFiles;
import org.marey.io.sheet.Sheet;
import org.marey.io.sheet.Sheets;
import org.marey.model.Plan;
import org.marey.model.Timetable;
import org.marey.model.file.FormatVersion;

/** Reads and writes a plan as a folder of CSV tables. Other files in the folder are left alone. */
public final class TableFolder {
  private static final String ENDING = ".csv";

  private TableFolder() {}

  /** Whether the file is one of the two tables that every such folder has. */
  public static boolean isEssentialTable(Path file) {
    return TableLayout.OF_PLAN.stream()
        .anyMatch(layout -> layout.isEssential() && isFileOf(layout, file));
  }

  /** Whether the file has the name of any of a plan's tables, in a folder that holds a plan. */
  public static boolean isTableOfPlan(Path file) {
    try {
      return TableLayout.OF_PLAN.stream().anyMatch(layout -> isFileOf(layout, file))
          && files(file.toAbsolutePath().getParent())
              .keySet()
              .containsAll(List.of(TableLayout.STATIONS, TableLayout.TRAINS));
    } catch (IOException unlisted) {
      return false;
    }
  }

  /** Reads a valid plan, or reports the faults of all tables together. */
  public static Plan read(Path folder, Consumer<String> warnings) throws InputException {
    AtomicFolder.finish(folder);
    Map<TableLayout, Path> files;
    try {
      files = files(folder);
    } catch (IOException failure) {
      throw FileFaults.cannotRead(folder, failure);
    }
    TableFaults faults = new TableFaults(folder.toString(), warnings);
    Map<TableLayout, Sheet> sheets = new EnumMap<>(TableLayout.class);
    Sheet settings = sheet(files.get(TableLayout.SETTINGS));
    int version = PlanTables.version(settings);
    for (TableLayout layout : TableLayout.OF_PLAN) {
      if (files.containsKey(layout) && layout.columns(version).isEmpty()) {
        PlanTables.warnOfIgnored(files.get(layout).toString(), "this table is", faults);
      } else if (files.containsKey(layout)) {
        sheets.put(layout, layout == TableLayout.SETTINGS ? settings : sheet(files.get(layout)));
      } else if (layout.isEssential()) {
        faults.add(
            folder.resolve(layout.title() + ENDING).toString(),
            "the file is missing; a plan's folder needs stations.csv and trains.csv");
      }
    }
    faults.throwIfAny();
    PlanTables tables = new PlanTables(sheets, faults);
    Plan plan = tables.read(InputFiles.name(folder));
    TimetableRows timetables = new TimetableRows(plan, new PlanIndex(plan), faults);
    tables.entries(TableLayout.TIMETABLES).forEach(timetables::add);
    tables.entries(TableLayout.TIMES).forEach(timetables::addTime);
    timetables.addVariants(tables.entries(TableLayout.VARIANTS));
    tables.finish();
    return plan;
  }

  /** Refuses early what {@link #write} would refuse. */
  public static void requireWritable(Path folder) throws InputException {
    if (Files.isDirectory(folder)) {
      for (String name : names(folder).values()) {
        AtomicFile.requireWritable(folder.resolve(name));
      }
    } else if (Files.exists(folder)) {
      throw new InputException(
          folder
              + ": cannot write: it is a file, and a name without an ending stands for a folder of tables");
    } else {
      AtomicFile.requireWritable(folder);
    }
  }

  /** Writes a valid plan. All its tables change together. */
  public static void write(Plan plan, Path folder) throws InputException {
    requireWritable(folder);
    Map<TableLayout, List<List<Cell>>> tables = PlanTables.write(plan);
    tables.put(
        TableLayout.TIMETABLES, plan.getTimetables().stream().map(TimetableRows::write).toList());
    List<List<Cell>> times = new ArrayList<>();
    for (Timetable timetable : plan.getTimetables()) {
      timetable.getRuns().forEach(run -> times.addAll(TimetableRows.writeTimes(run)));
    }
    tables.put(TableLayout.TIMES, times);
    tables.put(TableLayout.VARIANTS, TimetableRows.writeVariants(plan));
    Map<String, AtomicFile.Content> files = new LinkedHashMap<>();
    List<String> stale = new ArrayList<>();
    Map<TableLayout, String> names = names(folder);
    for (TableLayout layout : usersOwn(folder)) {
      if (FormatVersion.of(plan) != FormatVersion.FIRST) {
        throw new InputException(
            folder.resolve(names.get(layout))
                + ": cannot write: this file is no table of the folder's plan, but a network needs its name; rename it or move it away");
      }
      names.remove(layout);
    }
    names.forEach(
        (layout, name) -> {
          if (layout.isEssential() || !tables.get(layout).isEmpty()) {
            files.put(name, layout.grid(tables.get(layout))::writeCsv);
          } else {
            stale.add(name);
          }
        });
    AtomicFolder.write(folder, files, stale);
  }

  /**
   * The files that only bear the name of a network's table. They lie beside a plan that is marked
   * as format 1, or hold something else.
   */
  private static List<TableLayout> usersOwn(Path folder) throws InputException {
    AtomicFolder.finish(folder);
    Map<TableLayout, Path> files;
    try {
      files = Files.isDirectory(folder) ? files(folder) : Map.of();
    } catch (IOException failure) {
      throw FileFaults.cannotWrite(folder, failure);
    }
    List<TableLayout> own = new ArrayList<>();
    for (TableLayout layout : files.keySet()) {
      if (layout.isOfNetworks() && !belongsToPlan(layout, files)) {
        own.add(layout);
      }
    }
    return own;
  }

  private static boolean belongsToPlan(TableLayout layout, Map<TableLayout, Path> files) {
    try {
      if (PlanTables.version(sheet(files.get(TableLayout.SETTINGS))) == FormatVersion.FIRST) {
        return false;
      }
      Sheet sheet = sheet(files.get(layout));
      return sheet.rows().isEmpty() || Table.hasHeader(sheet, layout);
    } catch (InputException unreadable) {
      return false;
    }
  }

  /** Null for no file. */
  private static Sheet sheet(Path file) throws InputException {
    return file == null ? null : Sheets.read(file).get(0);
  }

  /** Where each table goes: over the file that would be read, however that is spelled. */
  private static Map<TableLayout, String> names(Path folder) throws InputException {
    try {
      Map<TableLayout, String> names = new EnumMap<>(TableLayout.class);
      TableLayout.OF_PLAN.forEach(layout -> names.put(layout, layout.title() + ENDING));
      if (Files.isDirectory(folder)) {
        files(folder).forEach((layout, file) -> names.put(layout, InputFiles.name(file)));
      }
      return names;
    } catch (IOException failure) {
      throw FileFaults.cannotWrite(folder, failure);
    }
  }

  private static Map<TableLayout, Path> files(Path folder) throws IOException {
    Map<TableLayout, Path> files = new EnumMap<>(TableLayout.class);
    try (DirectoryStream<Path> present = Files.newDirectoryStream(folder)) {
      for (Path file : present) {
        for (TableLayout layout : TableLayout.OF_PLAN) {
          if (isFileOf(layout, file)
              && (!files.containsKey(layout) || file.endsWith(layout.title() + ENDING))) {
            files.put(layout, file);
          }
        }
      }
    }
    return files;
  }

  private static boolean isFileOf(TableLayout layout, Path file) {
    return InputFiles.name(file).equalsIgnoreCase(layout.title() + ENDING);
  }
}
