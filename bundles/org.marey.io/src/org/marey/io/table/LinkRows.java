package org.marey.io.table;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.marey.io.sheet.Cell;
import org.marey.model.Line;
import org.marey.model.LinkEnd;
import org.marey.model.LinkKind;
import org.marey.model.MareyFactory;
import org.marey.model.PatternCall;
import org.marey.model.Plan;
import org.marey.model.Series;
import org.marey.model.Service;
import org.marey.model.Station;
import org.marey.model.StoppingPattern;
import org.marey.model.TrainLink;
import org.marey.model.trains.Links;
import org.marey.model.trains.PlannedLink;
import org.marey.model.trains.PlannedTrain;

/**
 * Reads and writes the two tables of links. One lists them train by train, for every program to
 * read, and marks those that a repeated link or a strict series yields. The other holds the
 * repeated links.
 */
final class LinkRows {
  private final PlanIndex index;
  private final TableFaults faults;
  private final Map<Line, NameIndex<Series>> series = new HashMap<>();
  private final Map<StoppingPattern, NameIndex<Station>> routes = new HashMap<>();

  /** The plan has all its trains and series. */
  LinkRows(PlanIndex index, TableFaults faults) {
    this.index = index;
    this.faults = faults;
  }

  /** The link of each wanted row of either table, unless that row has a fault. */
  Map<TableEntry, TrainLink> read(
      List<TableEntry> entries, TableLayout layout, Predicate<TableEntry> wanted) {
    Map<TableEntry, TrainLink> links = new LinkedHashMap<>();
    String lineName = null;
    for (TableEntry entry : entries) {
      lineName = entry.text(Column.LINE) == null ? lineName : entry.text(Column.LINE);
      TrainLink link =
          wanted.test(entry) ? link(entry, lineName, layout == TableLayout.REPEATED_LINKS) : null;
      if (link != null && !entry.isRefused()) {
        links.put(entry, faults.from(entry, link));
      }
    }
    return links;
  }

  static List<List<Cell>> write(Plan plan) {
    List<List<Cell>> rows = new ArrayList<>();
    for (PlannedLink link : Links.of(plan)) {
      boolean single = link.source() instanceof TrainLink source && !source.isRepeated();
      List<Cell> row = new ArrayList<>(cells(link));
      row.add(single ? Cell.EMPTY : Cell.text("yes"));
      rows.add(row);
    }
    return rows;
  }

  /** All that a link says, as the cells of its row. */
  static List<Cell> cells(PlannedLink link) {
    return List.of(
        Cell.text(link.kind().getLiteral()),
        Cell.text(link.from().line().getName()),
        Cell.text(link.from().train()),
        station(link.kind(), link.from().station()),
        Cell.text(link.to().line().getName()),
        Cell.text(link.to().train()),
        station(link.kind(), link.to().station()),
        Cell.number(link.min()),
        Cell.number(link.max()));
  }

  /** Those of the written rows that are marked as repeated. */
  static List<List<Cell>> repeated(List<List<Cell>> rows) {
    int place = TableLayout.LINKS.columns().indexOf(Column.REPEATED);
    return rows.stream().filter(row -> !row.get(place).text().isEmpty()).toList();
  }

  static List<List<Cell>> writeRepeated(Plan plan) {
    List<List<Cell>> rows = new ArrayList<>();
    int position = 0;
    for (TrainLink link : plan.getLinks()) {
      position++;
      if (link.isRepeated()) {
        List<Cell> row = new ArrayList<>(List.of(Cell.text(link.getKind().getLiteral())));
        for (LinkEnd end : List.of(link.getFrom(), link.getTo())) {
          row.add(Cell.text(((Line) end.getService().eContainer()).getName()));
          row.add(Cell.text(end.getService().getName()));
          row.add(Cell.number(end.getNumber()));
          row.add(station(link.getKind(), end.getStation()));
        }
        row.addAll(
            List.of(Cell.number(link.getMin()), Cell.number(link.getMax()), Cell.number(position)));
        rows.add(row);
      }
    }
    return rows;
  }

  private static Cell station(LinkKind kind, Station station) {
    return station == null || kind == LinkKind.TURN ? Cell.EMPTY : Cell.text(station.getName());
  }

  private TrainLink link(TableEntry entry, String lineName, boolean repeated) {
    entry.require(Column.KIND);
    TrainLink link = MareyFactory.eINSTANCE.createTrainLink();
    link.setKind(entry.choice(Column.KIND, LinkKind.VALUES));
    link.setMin(requireNonNullElse(entry.duration(Column.MIN), 0));
    link.setMax(entry.duration(Column.MAX));
    link.setRepeated(repeated);
    Line line = index.line(entry, lineName);
    if (line == null) {
      return null;
    }
    String toName = entry.text(Column.TO_LINE);
    Line toLine =
        index.line(toName) == null && !entry.has(Column.TO_LINE) ? line : index.line(entry, toName);
    if (toLine == null) {
      return null;
    }
    link.setFrom(
        repeated
            ? series(entry, line, Column.SERIES, Column.NUMBER)
            : train(entry, line, Column.TRAIN));
    link.setTo(
        repeated
            ? series(entry, toLine, Column.TO_SERIES, Column.TO_NUMBER)
            : train(entry, toLine, Column.TO_TRAIN));
    if (!entry.isRefused() && link.getKind() != LinkKind.TURN) {
      Station station = locate(entry, link.getFrom(), Column.STATION);
      boolean own =
          entry.has(Column.TO_STATION)
              || route(link.getTo()).find(entry.text(Column.TO_STATION)) != null;
      if (own || station != null) {
        locate(entry, link.getTo(), own ? Column.TO_STATION : Column.STATION);
      }
    }
    return link;
  }

  private LinkEnd train(TableEntry entry, Line line, Column column) {
    PlannedTrain train = index.train(line, entry.text(column));
    if (train == null) {
      entry.refuse(
          entry.text(column) == null
              ? column + " is empty"
              : "unknown train: no train \""
                  + entry.text(column)
                  + "\" starts on line "
                  + line.getName());
      return null;
    }
    return end(train.service(), train.number());
  }

  private LinkEnd series(TableEntry entry, Line line, Column name, Column number) {
    entry.require(number);
    Series found =
        series
            .computeIfAbsent(line, key -> new NameIndex<>(line.getSeries(), Series::getName))
            .find(entry.text(name));
    if (found == null) {
      entry.refuse(
          entry.text(name) == null
              ? name + " is empty"
              : "unknown series: line "
                  + line.getName()
                  + " has no series \""
                  + entry.text(name)
                  + "\"");
      return null;
    }
    return end(found, requireNonNullElse(entry.whole(number), 1));
  }

  /** Gives the end the station that the cell names. A dash is empty unless it is such a name. */
  private Station locate(TableEntry entry, LinkEnd end, Column column) {
    end.setStation(route(end).find(entry.text(column)));
    if (end.getStation() == null && entry.has(column)) {
      entry.refuse(
          new PlannedLink.End(end.getService(), end.getNumber(), null).train()
              + " does not call at \""
              + entry.text(column)
              + "\"");
    }
    return end.getStation();
  }

  private NameIndex<Station> route(LinkEnd end) {
    return routes.computeIfAbsent(
        end.getService().getPattern(),
        pattern ->
            new NameIndex<>(
                pattern.getCalls().stream().map(PatternCall::getStation).toList(),
                Station::getName));
  }

  private static LinkEnd end(Service service, int number) {
    LinkEnd end = MareyFactory.eINSTANCE.createLinkEnd();
    end.setService(service);
    end.setNumber(number);
    return end;
  }
}
