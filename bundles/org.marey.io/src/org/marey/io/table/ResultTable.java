package org.marey.io.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.marey.base.AtomicFile;
import org.marey.base.InputException;
import org.marey.io.sheet.Cell;
import org.marey.io.sheet.InputFiles;
import org.marey.io.sheet.Sheet;
import org.marey.io.sheet.Sheets;
import org.marey.model.MareyFactory;
import org.marey.model.Plan;
import org.marey.model.Timetable;
import org.marey.model.validation.PlanValidator;

/** Reads and writes one timetable as a table on its own, apart from its plan. */
public final class ResultTable {
  private ResultTable() {}

  /** From a text table, or the first sheet of a workbook that has such a header. */
  public static Timetable read(Path file, Plan plan) throws InputException {
    List<Sheet> sheets = Sheets.read(file);
    Sheet sheet =
        sheets.stream()
            .filter(each -> Table.hasHeader(each, TableLayout.RESULT))
            .findFirst()
            .orElse(sheets.get(0));
    Timetable timetable = MareyFactory.eINSTANCE.createTimetable();
    timetable.setName(InputFiles.stem(file).strip());
    TableFaults faults = new TableFaults(file.toString(), warning -> {});
    new Table(sheet, TableLayout.RESULT, faults)
        .entries()
        .forEach(new RunRows(timetable, new PlanIndex(plan), faults)::addTyped);
    faults.addAll(PlanValidator.errors(timetable));
    faults.throwIfAny();
    return timetable;
  }

  /** As CSV. */
  public static void write(Timetable timetable, Path file) throws InputException {
    List<List<Cell>> rows = new ArrayList<>();
    timetable.getRuns().forEach(run -> rows.addAll(RunRows.write(run)));
    AtomicFile.write(file, TableLayout.RESULT.grid(rows)::writeCsv);
  }
}
