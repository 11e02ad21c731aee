package org.marey.io.published.printed;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.marey.base.Clock;
import org.marey.base.InputException;
import org.marey.base.text.Wording;
import org.marey.io.published.Assumptions;
import org.marey.io.published.DistanceUnit;
import org.marey.io.published.Imported;
import org.marey.io.published.Stretch;
import org.marey.io.published.line.ConnectedRoutes;
import org.marey.io.published.line.ImportNotes;
import org.marey.io.published.line.NoLineException;
import org.marey.io.published.line.PlanBuilder;
import org.marey.io.published.line.PublishedLine;
import org.marey.io.published.line.SourceStation;
import org.marey.io.published.line.StationOrder;
import org.marey.io.published.line.UniqueNames;
import org.marey.io.published.line.Working;
import org.marey.io.sheet.InputFiles;
import org.marey.io.sheet.Numbers;
import org.marey.io.sheet.Sheet;
import org.marey.io.sheet.Sheets;

/**
 * Makes a plan from a timetable in the layout that railways print, in a workbook or a text table.
 */
public final class PrintedTimetable {
  private final Path file;
  private final Map<String, SheetTables> sheets = new LinkedHashMap<>();
  private final List<String> withoutTimes = new ArrayList<>();

  private PrintedTimetable(Path file) {
    this.file = file;
  }

  /** Refuses a file without any table of times. */
  public static PrintedTimetable open(Path file) throws InputException {
    PrintedTimetable timetable = new PrintedTimetable(file);
    for (Sheet sheet : Sheets.read(file)) {
      SheetTables tables = SheetTables.of(sheet);
      if (!tables.blocks().isEmpty()) {
        timetable.sheets.put(sheet.name(), tables);
      } else if (!sheet.rows().isEmpty()) {
        timetable.withoutTimes.add(sheet.name());
      }
    }
    if (timetable.sheets.isEmpty()) {
      throw new InputException(
          file
              + ": no printed timetable was found; it needs stations down one side, trains along"
              + " the other, and times with their hours, such as 6:05, between them");
    }
    return timetable;
  }

  /** The names of the sheets that hold times. */
  public List<String> sheets() {
    return List.copyOf(sheets.keySet());
  }

  /** With distances in the unit that the tables show. */
  public Imported toPlan(
      List<String> chosen, Orientation orientation, Stretch stretch, Assumptions assumptions)
      throws InputException {
    return toPlan(chosen, orientation, null, stretch, assumptions);
  }

  /**
   * Tables that share stations make one line.
   *
   * @param chosen names of sheets; empty for all, as long as they are not for the same direction
   * @param orientation null to tell it from the labels
   * @param unit of the distances; null to tell it from their heading and the running times
   */
  public Imported toPlan(
      List<String> chosen,
      Orientation orientation,
      DistanceUnit unit,
      Stretch stretch,
      Assumptions assumptions)
      throws InputException {
    ImportNotes report = new ImportNotes();
    List<PrintedPage> pages =
        pages(chosen.isEmpty() ? shown() : find(chosen), orientation, unit, report);
    Map<String, List<PrintedPage>> named = new LinkedHashMap<>();
    pages.forEach(page -> named.computeIfAbsent(page.line(), key -> new ArrayList<>()).add(page));
    List<PublishedLine> lines = new ArrayList<>();
    UniqueNames lineNames = new UniqueNames();
    for (List<PrintedPage> alike : named.values()) {
      for (List<PrintedPage> network : ConnectedRoutes.of(alike, PrintedPage::stations)) {
        PublishedLine line = line(network, lineNames, report);
        if (chosen.isEmpty()) {
          requireOneSheetEachWay(network, line.stations());
        }
        lines.add(line);
      }
    }
    report.assume("The days on which trains run are not read: all run on the one day.");
    return new PlanBuilder(file, assumptions, report).build(InputFiles.stem(file), lines, stretch);
  }

  /** The sheets that are not hidden, or all where each one is. Only these are read by default. */
  public List<String> shown() {
    List<String> shown =
        sheets().stream().filter(name -> !sheets.get(name).sheet().hidden().whole()).toList();
    return shown.isEmpty() ? sheets() : shown;
  }

  private List<String> find(List<String> chosen) throws InputException {
    for (String name : chosen) {
      if (sheets().stream().noneMatch(name::equalsIgnoreCase)) {
        throw new InputException(
            file + ": no sheet \"" + name + "\" holds times; these do: " + Wording.some(sheets()));
      }
    }
    return sheets().stream()
        .filter(name -> chosen.stream().anyMatch(name::equalsIgnoreCase))
        .toList();
  }

  private List<PrintedPage> pages(
      List<String> names, Orientation given, DistanceUnit unit, ImportNotes report)
      throws InputException {
    List<PrintedPage> pages = new ArrayList<>();
    List<String> faults = new ArrayList<>();
    for (String name : names) {
      SheetTables tables = sheets.get(name);
      List<TimesBlock> blocks = tables.blocks();
      String where = SheetTables.where(tables.sheet());
      report.dropAll("Hidden" + where, tables.hidden());
      report.dropAll("Titles and notes" + where, tables.outside());
      Numbers numbers = new Numbers(blocks.get(0).sheet);
      Orientation orientation = given == null ? Orientation.of(blocks.get(0)) : given;
      if (given == null) {
        report.assume(
            "The trains run " + orientation.name().toLowerCase(Locale.ROOT) + " the table.");
      }
      for (TimesBlock block : blocks) {
        pages.addAll(
            PrintedPage.of(
                file,
                orientation == Orientation.DOWN ? block.turned() : block,
                unit,
                numbers,
                faults,
                report));
      }
    }
    if (!faults.isEmpty()) {
      throw new InputException(faults);
    }
    if (pages.isEmpty()) {
      throw new InputException(file + ": no train has times at two stations");
    }
    report.drop("Other sheets", sheets().stream().filter(name -> !names.contains(name)).toList());
    report.drop("Sheets without a table of times", withoutTimes);
    return pages;
  }

  private PublishedLine line(List<PrintedPage> pages, UniqueNames lineNames, ImportNotes report)
      throws InputException {
    Map<List<String>, String> ways = new LinkedHashMap<>();
    Map<String, SourceStation> known = new HashMap<>();
    List<Working> workings = new ArrayList<>();
    Set<String> served = new HashSet<>();
    for (PrintedPage page : pages) {
      ways.putIfAbsent(page.stations(), "the table from " + page.stations().get(0));
      page.places().forEach(place -> known.putIfAbsent(place.name(), place));
      for (Working working : page.workings()) {
        served.addAll(working.stations());
        String start = working.stations().get(0) + " " + Clock.formatShort(working.departure());
        workings.add(working.name().isEmpty() ? working.named(start) : working);
      }
    }
    List<SourceStation> places;
    try {
      places = StationOrder.of(ways, known);
    } catch (NoLineException failure) {
      throw new InputException(
          file + ": " + failure.getMessage() + ". Do all tables spell the stations alike?",
          failure);
    }
    // Tables for the way back may count their km from the other end.
    if (places.size() > pages.get(0).places().size()) {
      Set<SourceStation> first = Set.copyOf(pages.get(0).places());
      places =
          places.stream().map(place -> first.contains(place) ? place : place.at(null)).toList();
    }
    report.assume(
        "Rows without any time are stations that every train passes",
        places.stream().map(SourceStation::name).filter(name -> !served.contains(name)).toList());
    String name = pages.get(0).line();
    String ends = places.get(0).name() + " - " + places.get(places.size() - 1).name();
    return new PublishedLine(lineNames.unique(name.isEmpty() ? ends : name), places, workings);
  }

  /** Two sheets for one direction are other days or other versions, and must not be mixed. */
  private void requireOneSheetEachWay(List<PrintedPage> pages, List<String> stations)
      throws InputException {
    Map<Boolean, String> owners = new HashMap<>();
    for (PrintedPage page : pages) {
      for (Working working : page.workings()) {
        boolean forward =
            stations.indexOf(working.halts().get(0).station())
                < stations.indexOf(working.halts().get(1).station());
        if (!owners.computeIfAbsent(forward, key -> page.sheet()).equals(page.sheet())) {
          throw new InputException(
              file
                  + ": several sheets hold trains of one direction; choose among "
                  + Wording.some(sheets())
                  + " (--sheet)");
        }
      }
    }
  }
}
