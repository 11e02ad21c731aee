package org.marey.ui.diagram.gestures;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.gef.LayerConstants;
import org.eclipse.gef.Request;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.editpolicies.GraphicalEditPolicy;
import org.marey.diagram.traffic.Mark;
import org.marey.ui.diagram.change.Proposal;
import org.marey.ui.diagram.scene.Callout;
import org.marey.ui.diagram.scene.ChartFigure;
import org.marey.ui.diagram.scene.ChartScene;

/** Shows what a gesture would do, with its conflicts and a read-out, and gives its command. */
abstract class ProposalPolicy extends GraphicalEditPolicy {
  private final Callout readOut = new Callout();

  /** Null for a request that this chart does not take. */
  abstract Proposal propose(Request request);

  @Override
  public Command getCommand(Request request) {
    Proposal proposal = propose(request);
    return proposal == null ? null : proposal.command();
  }

  @Override
  public void showSourceFeedback(Request request) {
    if (request instanceof DragRequest drag) {
      show(request, drag.getLocation());
    }
  }

  @Override
  public void eraseSourceFeedback(Request request) {
    erase();
  }

  final ChartScene scene() {
    return (ChartScene) getHost().getModel();
  }

  final void show(Request request, Point pointer) {
    Proposal proposal = propose(request);
    if (proposal == null) {
      erase();
      return;
    }
    List<Mark> conflicts =
        ((ChartFigure) getHostFigure()).preview(proposal.schedules(), proposal.trains());
    List<String> words = new ArrayList<>(proposal.words());
    if (conflicts.isEmpty() && !proposal.trains().isEmpty()) {
      words.add("No conflicts");
    }
    if (readOut.getParent() == null) {
      addFeedback(readOut);
      getLayer(LayerConstants.HANDLE_LAYER).setVisible(false);
      getHostFigure().repaint();
    }
    boolean falling = !(request instanceof DragRequest drag) || scene().path(drag.train).falls();
    readOut.show(words, conflicts, pointer, falling, scene().viewport().area());
  }

  final void erase() {
    if (readOut.getParent() != null) {
      removeFeedback(readOut);
      getLayer(LayerConstants.HANDLE_LAYER).setVisible(true);
      ((ChartFigure) getHostFigure()).preview(List.of(), Set.of());
      getHostFigure().repaint();
    }
  }
}
