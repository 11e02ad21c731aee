package org.marey.ui.diagram.line;

import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.gef.GraphicalEditPart;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.editpolicies.DirectEditPolicy;
import org.eclipse.gef.requests.DirectEditRequest;
import org.eclipse.gef.tools.DirectEditManager;
import org.eclipse.jface.viewers.CellEditor;
import org.eclipse.jface.viewers.TextCellEditor;
import org.marey.model.Station;
import org.marey.ui.diagram.paint.ScreenResources;
import org.marey.ui.document.PlanCommand;

/** Lets the user type into one field of a station, in place. */
final class FieldEditor extends DirectEditManager {
  private static final int NARROWEST = 56;

  private final StationField field;

  /** Turns what was typed into a command. */
  static final class Policy extends DirectEditPolicy {
    @Override
    protected Command getDirectEditCommand(DirectEditRequest request) {
      StationField field = (StationField) request.getDirectEditFeature();
      Station station = (Station) getHost().getModel();
      String typed = (String) request.getCellEditor().getValue();
      return new PlanCommand(field.edit, () -> field.set(station, typed));
    }

    /** The cell editor covers the field. */
    @Override
    protected void showCurrentEditValue(DirectEditRequest request) {}
  }

  FieldEditor(GraphicalEditPart part, StationField field) {
    super(part, TextCellEditor.class, editor -> place(editor, part, field), field);
    this.field = field;
  }

  @Override
  protected void initCellEditor() {
    getCellEditor().getControl().setFont(ScreenResources.font(StationFigure.VALUE));
    getCellEditor().setValue(field.text((Station) getEditPart().getModel()));
  }

  private static void place(CellEditor editor, GraphicalEditPart part, StationField field) {
    Rectangle cell = ((StationFigure) part.getFigure()).cell(field);
    part.getFigure().translateToAbsolute(cell);
    editor.getControl().setBounds(cell.x, cell.y, Math.max(NARROWEST, cell.width), cell.height);
  }
}
