package org.marey.ui.diagram.line;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.EditPolicy;
import org.eclipse.gef.Request;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.eclipse.gef.requests.LocationRequest;
import org.eclipse.gef.requests.SelectionRequest;
import org.marey.model.PatternCall;
import org.marey.model.Station;
import org.marey.planning.edits.PatternEdits;
import org.marey.ui.diagram.page.ClickTracker;
import org.marey.ui.document.PlanDocument;

/**
 * This is the edit part of one station's row. A click on a button or a stop acts at once; a double
 * click types into a field.
 */
final class StationPart extends AbstractGraphicalEditPart {
  private final PlanDocument document;
  private final Station station;
  private final Supplier<List<PatternColumn>> columns;

  StationPart(PlanDocument document, Station station, Supplier<List<PatternColumn>> columns) {
    this.document = document;
    this.station = station;
    this.columns = columns;
    setModel(station);
  }

  @Override
  public DragTracker getDragTracker(Request request) {
    if (request instanceof SelectionRequest press && press.getLastButtonPressed() == 1) {
      Point point = relative(press);
      for (StationField field : StationField.COUNTS) {
        for (int change : new int[] {-1, 1}) {
          if (row().button(field, change).contains(point)) {
            return new ClickTracker(() -> changeCount(field, change));
          }
        }
      }
      for (PatternColumn column : columns.get()) {
        PatternCall call = column.call(station);
        if (call != null && row().stop(column).contains(point)) {
          return new ClickTracker(() -> toggleStop(call));
        }
      }
    }
    return super.getDragTracker(request);
  }

  @Override
  public void performRequest(Request request) {
    if (REQ_OPEN.equals(request.getType())) {
      Point point = relative((LocationRequest) request);
      type(
          Arrays.stream(StationField.values())
              .filter(field -> row().cell(field).contains(point))
              .findFirst()
              .orElse(StationField.NAME));
    }
  }

  void type(StationField field) {
    getViewer().flush();
    getViewer().reveal(this);
    new FieldEditor(this, field).show();
  }

  private void changeCount(StationField field, int change) {
    if (field.canChange(station, change)) {
      document.edit(field.edit, () -> field.set(station, "" + (field.count(station) + change)));
    }
  }

  @Override
  protected IFigure createFigure() {
    return new StationFigure(station, columns);
  }

  @Override
  protected void createEditPolicies() {
    installEditPolicy(EditPolicy.DIRECT_EDIT_ROLE, new FieldEditor.Policy());
  }

  private void toggleStop(PatternCall call) {
    boolean stops = call.getMaxDwell() == 0;
    document.edit(
        (stops ? "Stop at " : "Pass ") + station.getName(),
        () -> PatternEdits.setStops(call, stops));
  }

  private StationFigure row() {
    return (StationFigure) getFigure();
  }

  private Point relative(LocationRequest request) {
    Point point = request.getLocation().getCopy();
    getFigure().translateToRelative(point);
    return point;
  }
}
