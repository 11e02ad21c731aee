package org.marey.ui.diagram.line;

import java.util.List;
import java.util.function.IntConsumer;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.ToolbarLayout;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.EditPolicy;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.marey.diagram.draw.Colour;
import org.marey.model.Station;
import org.marey.ui.diagram.paint.ScreenResources;
import org.marey.ui.document.PlanDocument;

/** This is the edit part of the document's current line, with a child for each station. */
final class LinePart extends AbstractGraphicalEditPart {
  private final PlanDocument document;
  private final IntConsumer insertion;
  private List<PatternColumn> columns = List.of();

  LinePart(PlanDocument document, IntConsumer insertion) {
    this.document = document;
    this.insertion = insertion;
    setModel(document);
  }

  @Override
  protected IFigure createFigure() {
    Figure rows = new Figure();
    rows.setLayoutManager(new ToolbarLayout());
    rows.setOpaque(true);
    rows.setBackgroundColor(ScreenResources.color(Colour.PAPER));
    rows.setBorder(new HeadingBorder(() -> columns));
    return rows;
  }

  @Override
  protected void refreshVisuals() {
    columns = PatternColumn.of(document.line());
    getFigure().revalidate();
    getFigure().repaint();
  }

  @Override
  protected void createEditPolicies() {
    installEditPolicy(EditPolicy.LAYOUT_ROLE, new OrderPolicy(insertion));
  }

  @Override
  protected List<Station> getModelChildren() {
    return document.line().getStations();
  }

  @Override
  protected EditPart createChild(Object model) {
    return new StationPart(document, (Station) model, () -> columns);
  }
}
