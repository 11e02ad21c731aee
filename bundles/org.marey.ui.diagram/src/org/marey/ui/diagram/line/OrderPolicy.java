package org.marey.ui.diagram.line;

import java.util.List;
import java.util.function.IntConsumer;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.EditPolicy;
import org.eclipse.gef.Request;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.editpolicies.LayoutEditPolicy;
import org.eclipse.gef.editpolicies.NonResizableEditPolicy;
import org.eclipse.gef.requests.ChangeBoundsRequest;
import org.eclipse.gef.requests.CreateRequest;
import org.eclipse.gef.requests.DropRequest;
import org.marey.diagram.draw.Colour;
import org.marey.model.Line;
import org.marey.model.Station;
import org.marey.planning.edits.StationEdits;
import org.marey.ui.diagram.paint.ScreenResources;
import org.marey.ui.document.PlanCommand;

/** Inserts and reorders stations, with a bar that shows where one would go. */
final class OrderPolicy extends LayoutEditPolicy {
  private final IntConsumer insertion;
  private final Figure bar = new Figure();

  /** The insertion runs inside a command, with the index of the new station. */
  OrderPolicy(IntConsumer insertion) {
    this.insertion = insertion;
    bar.setOpaque(true);
    bar.setBackgroundColor(ScreenResources.color(Colour.ACCENT));
  }

  @Override
  protected Command getCreateCommand(CreateRequest request) {
    int index = gap(request);
    return new PlanCommand("Add Station", () -> insertion.accept(index));
  }

  @Override
  protected Command getMoveChildrenCommand(Request request) {
    ChangeBoundsRequest move = (ChangeBoundsRequest) request;
    if (move.getEditParts().size() != 1) {
      return null;
    }
    Station station = (Station) ((EditPart) move.getEditParts().get(0)).getModel();
    int gap = gap(move);
    int old = ((Line) station.eContainer()).getStations().indexOf(station);
    return new PlanCommand(
        "Move " + station.getName(), () -> StationEdits.move(station, gap > old ? gap - 1 : gap));
  }

  @Override
  protected Command getDeleteDependantCommand(Request request) {
    return null;
  }

  @Override
  protected void showLayoutTargetFeedback(Request request) {
    if (request instanceof DropRequest drop && !REQ_SELECTION.equals(request.getType())) {
      Rectangle rows = getHostFigure().getClientArea();
      if (bar.getParent() == null) {
        addFeedback(bar);
      }
      bar.setBounds(
          new Rectangle(rows.x, rows.y + gap(drop) * StationFigure.HEIGHT - 1, rows.width - 8, 3));
    }
  }

  @Override
  protected void eraseLayoutTargetFeedback(Request request) {
    if (bar.getParent() != null) {
      removeFeedback(bar);
    }
  }

  /** A selected row is tinted, and the bar is all the feedback that a drag needs. */
  @Override
  protected EditPolicy createChildEditPolicy(EditPart child) {
    return new NonResizableEditPolicy() {
      @Override
      protected void showSelection() {
        ((StationFigure) getHostFigure()).setSelected(true);
      }

      @Override
      protected void hideSelection() {
        ((StationFigure) getHostFigure()).setSelected(false);
      }

      @Override
      public void showSourceFeedback(Request request) {}
    };
  }

  /** How many stations lie above the pointer. */
  private int gap(DropRequest request) {
    IFigure rows = getHostFigure();
    Point point = request.getLocation().getCopy();
    rows.translateToRelative(point);
    List<?> stations = getHost().getChildren();
    long gap = Math.round((point.y - rows.getClientArea().y) / (double) StationFigure.HEIGHT);
    return (int) Math.max(0, Math.min(stations.size(), gap));
  }
}
