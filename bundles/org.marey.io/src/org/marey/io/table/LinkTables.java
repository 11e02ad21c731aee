package org.marey.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.marey.base.InputException;
import org.marey.io.sheet.InputFiles;
import org.marey.model.Plan;
import org.marey.model.Series;
import org.marey.model.TrainLink;
import org.marey.model.trains.Links;
import org.marey.model.trains.PlannedLink;

/**
 * Reads a plan's links. The side that was edited decides: the links table, or the tables of series
 * and repeated links, which say some of its rows again in short.
 */
final class LinkTables {
  private final PlanTables tables;
  private final Plan plan;
  private final TableFaults faults;
  private final LinkRows reader;

  /** The plan is valid, and has all its trains and series. */
  LinkTables(PlanTables tables, Plan plan, PlanIndex index, TableFaults faults) {
    this.tables = tables;
    this.plan = plan;
    this.faults = faults;
    reader = new LinkRows(index, faults);
  }

  /** A repeated link or strict series stays only if the links table still has all its rows. */
  void followRows() throws InputException {
    LinkGrouping grouping =
        new LinkGrouping(
            plan, reader.read(tables.entries(TableLayout.LINKS), TableLayout.LINKS, entry -> true));
    faults.throwIfAny();
    Map<TableEntry, TrainLink> repeated = faults.ignoring(this::readRepeated);
    for (TableEntry entry : List.copyOf(repeated.keySet())) {
      Optional<PlannedLink> missing = grouping.claim(Links.of(repeated.get(entry)));
      if (missing.isPresent()) {
        repeated.remove(entry);
        warnOf(missing.get(), "that link is no longer repeated");
      }
    }
    for (Series series : strictSeries()) {
      Optional<PlannedLink> missing = grouping.claim(Links.of(series));
      if (missing.isPresent()) {
        series.setStrict(false);
        series.setTolerance(0);
        warnOf(missing.get(), "series " + series.getName() + " is no longer strict");
      }
    }
    grouping.finish(repeated);
  }

  /** The marked rows of the links table count only if they were edited too, and must then agree. */
  void followGroups(List<String> edited) throws InputException {
    List<TableEntry> entries = tables.entries(TableLayout.LINKS);
    List<TableEntry> marked = entries.stream().filter(entry -> entry.yes(Column.REPEATED)).toList();
    boolean mustAgree =
        tables.isEdited(TableLayout.LINKS, marked)
            || tables.isLost(TableLayout.REPEATED_LINKS)
            || !marked.isEmpty() && tables.isLost(TableLayout.SERIES);
    Map<TableEntry, TrainLink> repeated = readRepeated();
    plan.getLinks().addAll(repeated.values());
    LinkGrouping grouping =
        new LinkGrouping(
            plan,
            reader.read(
                entries, TableLayout.LINKS, entry -> mustAgree || !entry.yes(Column.REPEATED)));
    tables.validate();
    if (mustAgree) {
      String dispute = "disagrees with " + String.join(" and ", edited) + " about ";
      List<List<PlannedLink>> groups = new ArrayList<>();
      repeated.values().forEach(link -> groups.add(Links.of(link)));
      strictSeries().forEach(series -> groups.add(Links.of(series)));
      for (List<PlannedLink> group : groups) {
        Optional<PlannedLink> missing = grouping.claim(group);
        if (missing.isPresent()) {
          throw new InputException(
              InputFiles.printable(
                  tables.source(TableLayout.LINKS)
                      + ": this table "
                      + dispute
                      + words(missing.get())
                      + PlanTables.BOTH_EDITED));
        }
      }
      grouping.left().stream()
          .filter(entry -> entry.yes(Column.REPEATED))
          .forEach(
              entry ->
                  entry.refuse("this table " + dispute + "this link" + PlanTables.BOTH_EDITED));
    }
    grouping.finish(repeated);
  }

  private Map<TableEntry, TrainLink> readRepeated() {
    return reader.read(
        tables.entries(TableLayout.REPEATED_LINKS), TableLayout.REPEATED_LINKS, entry -> true);
  }

  private List<Series> strictSeries() {
    return plan.getLines().stream()
        .flatMap(line -> line.getSeries().stream())
        .filter(Series::isStrict)
        .toList();
  }

  private void warnOf(PlannedLink missing, String effect) {
    faults.warn(
        tables.source(TableLayout.LINKS),
        words(missing)
            + " was changed or is missing, so "
            + effect
            + "; the rows hold as they stand");
  }

  private static String words(PlannedLink link) {
    return "the " + link.kind() + " from " + link.from().train() + " to " + link.to().train();
  }
}
