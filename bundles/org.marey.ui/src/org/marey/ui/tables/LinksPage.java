package org.marey.ui.tables;

import org.eclipse.swt.SWT;
import org.marey.model.TrainLink;
import org.marey.ui.vehicles.VehicleChart;

/** Shows the links between trains, and below them the day of each vehicle that the turns give. */
public final class LinksPage extends TablePage<TrainLink> {
  @Override
  int orientation() {
    return SWT.VERTICAL;
  }

  @Override
  void createTables() {
    LinkTable table = new LinkTable(document());
    addMain(
        "Links",
        "Connection",
        table.links(),
        "A turn gives one train's vehicles to the next. For an interval between two trains, change a link's kind.");
    offerAdding("Turn", table::addTurn);
    addChart(55, parent -> new VehicleChart(parent, document()));
  }
}
