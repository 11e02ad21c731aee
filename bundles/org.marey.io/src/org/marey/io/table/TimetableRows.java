package org.marey.io.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.marey.io.sheet.Cell;
import org.marey.model.MareyFactory;
import org.marey.model.Origin;
import org.marey.model.Plan;
import org.marey.model.Timetable;
import org.marey.model.TrainRun;

/** Reads and writes the tables of a plan's named timetables: how each was made, and their times. */
final class TimetableRows {
  private static final int PIECE = 30_000;

  private final Plan plan;
  private final PlanIndex index;
  private final TableFaults faults;
  private final Map<String, RunRows> byName = new HashMap<>();

  TimetableRows(Plan plan, PlanIndex index, TableFaults faults) {
    this.plan = plan;
    this.index = index;
    this.faults = faults;
  }

  /** Reads a row of the timetables table. */
  Timetable add(TableEntry entry) {
    Timetable timetable = faults.from(entry, MareyFactory.eINSTANCE.createTimetable());
    timetable.setName(entry.text(Column.TIMETABLE));
    timetable.setOrigin(entry.choice(Column.ORIGIN, Origin.VALUES));
    timetable.setEngine(entry.text(Column.ENGINE));
    timetable.setRules(entry.text(Column.RULES));
    timetable.setStatus(entry.text(Column.STATUS));
    timetable.setBound(entry.large(Column.BOUND));
    timetable.setPlanFingerprint(entry.text(Column.FINGERPRINT));
    plan.getTimetables().add(timetable);
    byName.put(timetable.getName(), new RunRows(timetable, index, faults));
    return timetable;
  }

  /** Reads a row of the times table. It may name a timetable that the other table lacks. */
  TrainRun addTime(TableEntry entry) {
    if (!byName.containsKey(entry.text(Column.TIMETABLE))) {
      add(entry);
    }
    return byName.get(entry.text(Column.TIMETABLE)).addStored(entry);
  }

  /** Reads the variants table, once all timetables are known. */
  void addVariants(Iterable<TableEntry> entries) {
    Map<String, StringBuilder> packed = new HashMap<>();
    for (TableEntry entry : entries) {
      if (byName.containsKey(entry.text(Column.TIMETABLE))) {
        String piece = Objects.requireNonNullElse(entry.text(Column.MADE_FOR), "");
        packed
            .computeIfAbsent(entry.text(Column.TIMETABLE), name -> new StringBuilder())
            .append(piece.replace(":", ""));
      } else {
        entry.refuse("there is no such timetable; delete this row with it");
      }
    }
    for (Timetable timetable : plan.getTimetables()) {
      if (packed.containsKey(timetable.getName())) {
        timetable.setMadeFor(packed.get(timetable.getName()).toString());
      }
    }
  }

  /** A colon before each piece keeps a spreadsheet from taking it for a number or a formula. */
  static List<List<Cell>> writeVariants(Plan plan) {
    List<List<Cell>> rows = new ArrayList<>();
    for (Timetable timetable : plan.getTimetables()) {
      String packed = Objects.requireNonNullElse(timetable.getMadeFor(), "");
      for (int from = 0; from < packed.length(); from += PIECE) {
        String piece = packed.substring(from, Math.min(packed.length(), from + PIECE));
        rows.add(List.of(Cell.text(timetable.getName()), Cell.text(":" + piece)));
      }
    }
    return rows;
  }

  static List<Cell> write(Timetable timetable) {
    return List.of(
        Cell.text(timetable.getName()),
        Cell.text(timetable.getOrigin().getLiteral()),
        Cell.text(timetable.getEngine()),
        Cell.text(timetable.getRules()),
        Cell.text(timetable.getStatus()),
        Cell.number(timetable.getBound()),
        Cell.text(timetable.getPlanFingerprint()));
  }

  static List<List<Cell>> writeTimes(TrainRun run) {
    List<List<Cell>> rows = new ArrayList<>();
    for (List<Cell> times : RunRows.write(run)) {
      List<Cell> row = new ArrayList<>(times);
      row.add(0, Cell.text(((Timetable) run.eContainer()).getName()));
      rows.add(row);
    }
    return rows;
  }
}
