package org.marey.ui.diagram.chart;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.gef.EditPolicy;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.marey.diagram.Chart;
import org.marey.diagram.OccupancyChart;
import org.marey.diagram.View;
import org.marey.diagram.traffic.Traffic;
import org.marey.model.Station;
import org.marey.ui.diagram.gestures.TrackPolicy;
import org.marey.ui.document.DiagramChoice;

/** Shows the track occupancy chart, of all stations or of one. */
public final class TracksPage extends ChartPage {
  private Combo stations;

  @Override
  Chart chart(Traffic traffic) {
    int choice = stations.getSelectionIndex();
    return choice == 0
        ? new OccupancyChart(traffic)
        : new OccupancyChart(traffic, List.of(choice - 1));
  }

  @Override
  EditPolicy dragPolicy() {
    return new TrackPolicy();
  }

  @Override
  String axisName() {
    return "Rows";
  }

  @Override
  String emptyHint() {
    return "No trains yet.";
  }

  @Override
  protected void fillBar(Composite bar) {
    stations = selector(bar, "Which station to show");
    super.fillBar(bar);
  }

  @Override
  protected void refresh() {
    Stream<String> names =
        DiagramChoice.of(document()).route().stations().stream().map(Station::getName);
    offer(stations, Stream.concat(Stream.of("All stations"), names).toArray(String[]::new));
    double before = scene().isReady() ? scene().chart().legibleHeight() : 0;
    super.refresh();
    double height = scene().chart().legibleHeight();
    if (height != before) {
      scene().viewport().showPlaces(height - 2 * View.MARGIN);
    }
  }
}
