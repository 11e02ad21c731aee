package org.marey.io.table;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.marey.io.sheet.Cell;
import org.marey.model.Plan;
import org.marey.model.TrainLink;
import org.marey.model.trains.Links;
import org.marey.model.trains.PlannedLink;

/**
 * Matches the rows of the links table with the repeated links and strict series that yield them.
 * The rows that are left over are the plan's single links.
 */
final class LinkGrouping {
  private final Plan plan;
  private final Map<TableEntry, TrainLink> rows;
  private final Map<List<Cell>, Deque<TableEntry>> unclaimed = new HashMap<>();

  /** Of two equal rows, one that is marked as repeated is claimed first. */
  LinkGrouping(Plan plan, Map<TableEntry, TrainLink> rows) {
    this.plan = plan;
    this.rows = rows;
    rows.forEach(
        (entry, link) -> {
          Deque<TableEntry> equal =
              unclaimed.computeIfAbsent(
                  LinkRows.cells(Links.of(link).get(0)), key -> new ArrayDeque<>(1));
          if (entry.yes(Column.REPEATED)) {
            equal.addFirst(entry);
          } else {
            equal.addLast(entry);
          }
        });
  }

  /** Takes a row for each of the links; or takes none, and returns the first link that has none. */
  Optional<PlannedLink> claim(List<PlannedLink> links) {
    for (PlannedLink link : links) {
      Deque<TableEntry> equal = unclaimed.get(LinkRows.cells(link));
      if (equal == null || equal.isEmpty()) {
        return Optional.of(link);
      }
    }
    links.forEach(link -> rows.remove(unclaimed.get(LinkRows.cells(link)).removeFirst()));
    return Optional.empty();
  }

  /** The rows that nothing has claimed. */
  Set<TableEntry> left() {
    return rows.keySet();
  }

  /** Gives the plan the rows that are left, with the repeated links at their positions between. */
  void finish(Map<TableEntry, TrainLink> repeated) {
    List<TableEntry> ordered = new ArrayList<>(repeated.keySet());
    ordered.sort(Comparator.comparingInt(LinkGrouping::position));
    Deque<TrainLink> singles = new ArrayDeque<>(rows.values());
    List<TrainLink> links = new ArrayList<>();
    for (TableEntry entry : ordered) {
      while (!singles.isEmpty() && links.size() + 1 < position(entry)) {
        links.add(singles.remove());
      }
      links.add(repeated.get(entry));
    }
    links.addAll(singles);
    plan.getLinks().clear();
    plan.getLinks().addAll(links);
  }

  private static int position(TableEntry entry) {
    return requireNonNullElse(entry.whole(Column.POSITION), Integer.MAX_VALUE);
  }
}
