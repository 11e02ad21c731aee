package org.marey.ui.diagram.gestures;

import org.eclipse.gef.Request;
import org.marey.diagram.OccupancyChart;
import org.marey.diagram.View;
import org.marey.diagram.traffic.TrainPath;
import org.marey.ui.diagram.change.Proposal;
import org.marey.ui.diagram.change.TrackProposal;

/** Turns the drag of a bar in the occupancy chart into a proposal for another track. */
public final class TrackPolicy extends ProposalPolicy {
  @Override
  Proposal propose(Request request) {
    if (!(request instanceof DragRequest drag) || scene().path(drag.train) == null) {
      return null;
    }
    OccupancyChart chart = (OccupancyChart) scene().chart();
    View view = scene().view();
    TrainPath path = scene().path(drag.train);
    int call = chart.callAt(view, path, view.x(drag.startTime), view.y(drag.startPlace));
    return call < 0
        ? null
        : TrackProposal.propose(
            scene().document(), path, call, chart.trackAt(view, path, call, drag.getLocation().y));
  }
}
