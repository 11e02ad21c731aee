package org.marey.io;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.marey.base.AtomicFile;
import org.marey.base.InputException;
import org.marey.io.sheet.InputFiles;
import org.marey.io.sheet.JsonFiles;
import org.marey.io.table.PlanWorkbook;
import org.marey.io.table.TableFolder;
import org.marey.model.Plan;
import org.marey.model.validation.PlanValidator;

/** Reads and writes plans: as a .marey file, a folder of CSV tables or an .xlsx workbook. */
public final class PlanFiles {
  private static final String FORMS =
      "a plan is a .marey file, an .xlsx workbook, or a folder with stations.csv and trains.csv";

  private PlanFiles() {}

  /** Reads a valid plan, which is in no EMF resource. A folder's table stands for the folder. */
  public static Plan read(Path path) throws InputException {
    return read(path, warning -> {});
  }

  /**
   * As {@link #read(Path)}, and tells of what the files hold but the plan does not, such as a
   * column that their format ignores. Each warning names its file.
   */
  public static Plan read(Path path, Consumer<String> warnings) throws InputException {
    return read(path, true, warnings);
  }

  /** As {@link #read(Path)}, but a .marey file opens even where its plan has validation errors. */
  public static Plan readDraft(Path path) throws InputException {
    return read(path, false, warning -> {});
  }

  /**
   * Writes atomically, in the form that the ending names; a name without one is a folder. The plan
   * is not changed. Only a .marey file can hold a plan that has validation errors.
   */
  public static void write(Plan plan, Path path) throws InputException {
    requireWritable(path);
    if (ending(path).equals(".marey")) {
      MareyFile.write(plan, path);
      return;
    }
    PlanValidator.requireValid(plan, path + ": cannot write");
    if (ending(path).isEmpty()) {
      TableFolder.write(plan, path);
    } else {
      PlanWorkbook.write(plan, path);
    }
  }

  /** Refuses a place that {@link #write} would refuse, before long work is done. */
  public static void requireWritable(Path path) throws InputException {
    switch (ending(path)) {
      case "" -> TableFolder.requireWritable(path);
      case ".marey", ".xlsx" -> AtomicFile.requireWritable(path);
      default ->
          throw new InputException(path + ": cannot write: " + FORMS + " (a name with no ending)");
    }
  }

  /** The ending that decides a path's format: in lower case with its dot, or empty for a folder. */
  public static String ending(Path path) {
    String ending = InputFiles.ending(path);
    return Files.isDirectory(path) && !ending.matches("\\.(marey|xlsx|csv|svg|pdf|zip|mps)")
        ? ""
        : ending;
  }

  /** Whether the file is one of the tables of a folder that has stations.csv and trains.csv. */
  public static boolean isTableOfPlan(Path file) {
    return TableFolder.isTableOfPlan(file);
  }

  /** Whether the path holds a plan, rather than a table of one timetable. A workbook is opened. */
  public static boolean isPlan(Path path) throws InputException {
    return Files.exists(path)
        && switch (ending(path)) {
          case ".marey" -> true;
          case ".xlsx", ".xlsm", ".xls" -> PlanWorkbook.isPlan(path);
          default -> Files.isDirectory(path) || isTableOfPlan(path);
        };
  }

  private static Plan read(Path path, boolean validOnly, Consumer<String> warnings)
      throws InputException {
    if (Files.isDirectory(path)) {
      return TableFolder.read(path, warnings);
    } else if (Files.notExists(path)) {
      throw new InputException(path + ": cannot read: no such file or folder");
    } else if (TableFolder.isEssentialTable(path) || isTableOfPlan(path)) {
      return TableFolder.read(path.getParent() == null ? Path.of(".") : path.getParent(), warnings);
    } else if (JsonFiles.isJson(path)) {
      throw new InputException(
          path
              + ": this is JSON, not a plan. Only \"marey solve\" and \"marey check\" take a DISPLIB problem; "
              + FORMS);
    }
    return switch (ending(path)) {
      case ".csv", ".tsv", ".zip", ".pdf", ".png", ".svg", ".mps" ->
          throw new InputException(path + ": this is not a plan; " + FORMS);
      case ".xlsx", ".xlsm", ".xls" -> PlanWorkbook.read(path, warnings);
      default -> MareyFile.read(path, validOnly);
    };
  }
}
