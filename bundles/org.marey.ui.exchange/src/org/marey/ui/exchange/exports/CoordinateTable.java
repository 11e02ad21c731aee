package org.marey.ui.exchange.exports;

import java.nio.file.Path;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.CellEditor;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.EditingSupport;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.jface.viewers.TextCellEditor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.marey.base.InputException;
import org.marey.io.published.gtfs.Coordinates;
import org.marey.io.published.gtfs.FeedNeeds;
import org.marey.model.Line;
import org.marey.model.Plan;
import org.marey.model.Station;
import org.marey.ui.widgets.Faults;
import org.marey.ui.widgets.Form;

/** Lets the user type the coordinates of a plan's stations, or load them from a table. */
final class CoordinateTable {
  private final TableViewer viewer;
  private final Plan plan;
  private final Runnable changed;

  CoordinateTable(Form form, Plan plan, Runnable changed) {
    this.plan = plan;
    this.changed = changed;
    viewer = new TableViewer(form, SWT.BORDER | SWT.FULL_SELECTION);
    form.wide(viewer.getTable(), true).setHeaderVisible(true);
    viewer.getTable().setLinesVisible(true);
    if (plan.getLines().size() > 1) {
      column("Line", 140, station -> ((Line) station.eContainer()).getName());
    }
    column("Station", 260, Station::getName);
    degrees("Latitude", 90, Station::getLatitude, Station::setLatitude);
    degrees("Longitude", 180, Station::getLongitude, Station::setLongitude);
    viewer.setContentProvider(ArrayContentProvider.getInstance());
    viewer.setInput(FeedNeeds.served(plan));
    Form.button(form.row("", 1), "Load Coordinates from a Table…", this::load);
  }

  private TableViewerColumn column(String title, int width, Function<Station, Object> value) {
    TableViewerColumn column = new TableViewerColumn(viewer, SWT.NONE);
    column.getColumn().setText(title);
    column.getColumn().setWidth(width);
    column.setLabelProvider(
        ColumnLabelProvider.createTextProvider(
            station -> Objects.toString(value.apply((Station) station), "")));
    return column;
  }

  private void degrees(
      String title,
      int most,
      Function<Station, Double> getter,
      BiConsumer<Station, Double> setter) {
    CellEditor editor = new TextCellEditor(viewer.getTable());
    column(title, 130, getter::apply)
        .setEditingSupport(
            new EditingSupport(viewer) {
              @Override
              protected CellEditor getCellEditor(Object station) {
                return editor;
              }

              @Override
              protected boolean canEdit(Object station) {
                return true;
              }

              @Override
              protected Object getValue(Object station) {
                return Objects.toString(getter.apply((Station) station), "");
              }

              @Override
              protected void setValue(Object station, Object typed) {
                String text = typed.toString().strip().replace(',', '.');
                try {
                  setter.accept(
                      (Station) station,
                      text.isEmpty()
                          ? null
                          : Coordinates.requireWithin(Double.parseDouble(text), most));
                  refresh();
                } catch (IllegalArgumentException refusal) {
                  Faults.show(
                      shell(),
                      "Cannot take \"" + text + "\"",
                      "Give degrees from -" + most + " to " + most + ".");
                }
              }
            });
  }

  private void load() {
    String file = new FileDialog(shell(), SWT.OPEN).open();
    try {
      if (file != null) {
        Coordinates.read(Path.of(file), plan);
        refresh();
      }
    } catch (InputException fault) {
      Faults.show(shell(), "Cannot load the coordinates", fault);
    }
  }

  private void refresh() {
    viewer.refresh();
    changed.run();
  }

  private Shell shell() {
    return viewer.getTable().getShell();
  }
}
