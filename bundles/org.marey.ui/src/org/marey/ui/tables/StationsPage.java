package org.marey.ui.tables;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.marey.model.Crossing;
import org.marey.model.Line;
import org.marey.model.Station;
import org.marey.planning.edits.JunctionEdits;
import org.marey.planning.edits.StationEdits;
import org.marey.ui.widgets.Icon;

/** Shows the line's stations as a table, and the flat crossings of the selected one. */
public final class StationsPage extends TablePage<Station> {
  /** As in plugin.xml. */
  public static final String ID = "org.marey.ui.stations";

  @Override
  int orientation() {
    return SWT.VERTICAL;
  }

  @Override
  void createTables() {
    LineTables tables = new LineTables(document());
    Pane<Station> stations =
        addMain(
            "Stations",
            "Station",
            tables.stations(),
            "Type into a cell, or paste from a spreadsheet. To draw and join lines, use the Map page.");
    stations.rowButton(
        "Insert a Station Above",
        Icon.STATION,
        null,
        () -> insert(stations.sheet.selectedRows().get(0)));
    Pane<Crossing> crossings =
        addDetails(
            station -> "Flat crossings at " + station.getName(),
            30,
            tables.crossings(this::current),
            "Two moves whose paths cross on the level: an arrival from, or a departure to, a neighbour.");
    crossings.button(
        "Add Flat Crossing",
        Icon.ADD,
        () -> document().edit("Add Flat Crossing", () -> JunctionEdits.addCrossing(current())));
    crossings.rowButton(
        "Delete",
        Icon.DELETE,
        IWorkbenchCommandConstants.EDIT_DELETE,
        () -> SelectionEdits.delete(document(), crossings.sheet.selectedRows()));
  }

  private void insert(Station below) {
    Line line = document().line();
    document()
        .edit(
            "Add Station",
            () ->
                document()
                    .select(
                        List.of(StationEdits.insert(line, line.getStations().indexOf(below))),
                        this));
  }
}
