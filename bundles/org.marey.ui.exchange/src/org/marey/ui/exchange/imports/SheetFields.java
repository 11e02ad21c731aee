package org.marey.ui.exchange.imports;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.marey.base.InputException;
import org.marey.io.published.Assumptions;
import org.marey.io.published.DistanceUnit;
import org.marey.io.published.Imported;
import org.marey.io.published.Stretch;
import org.marey.io.published.printed.Orientation;
import org.marey.io.published.printed.PrintedTimetable;
import org.marey.model.Plan;
import org.marey.ui.widgets.Form;

/** Adds to a form the rows in which the sheets of a printed timetable are chosen. */
final class SheetFields implements TimetableFilePage.Fields {
  private record Chosen(
      Path file,
      PrintedTimetable read,
      List<String> names,
      Orientation orientation,
      DistanceUnit unit,
      List<String> stations)
      implements LoadedTimetable {
    @Override
    public Imported toPlan(
        Stretch stretch, Assumptions assumptions, LoadedTimetable.Options options)
        throws InputException {
      return read.toPlan(names, orientation, unit, stretch, assumptions);
    }
  }

  private final Path file;
  private final PrintedTimetable read;
  private final Combo layout;
  private final Combo unit;
  private final Table sheets;

  SheetFields(Form form, Path file, PrintedTimetable read, Runnable changed) {
    this.file = file;
    this.read = read;
    form.heading("A printed timetable");
    layout =
        form.choice(
            "Trains run",
            List.of(
                "As the labels show",
                "Across: a column for each train",
                "Down: a row for each train"),
            0);
    List<String> units = new ArrayList<>(List.of("As the sheet shows"));
    Stream.of(DistanceUnit.values()).forEach(each -> units.add("In " + each.words()));
    unit = form.choice("Distances", units, 0);
    form.hint("Tick the sheets of one day: one sheet, or one for each direction.");
    sheets = form.wide(new Table(form, SWT.CHECK | SWT.BORDER), true);
    read.sheets().forEach(name -> new TableItem(sheets, SWT.NONE).setText(name));
    sheets.getItem(read.sheets().indexOf(read.shown().get(0))).setChecked(true);
    sheets.addListener(SWT.Selection, event -> changed.run());
  }

  @Override
  public String fault() {
    return ticked().isEmpty() ? "Tick a sheet." : null;
  }

  @Override
  public LoadedTimetable.Choice choice() {
    List<String> names = ticked();
    Orientation orientation = chosen(layout, Orientation.values());
    DistanceUnit given = chosen(unit, DistanceUnit.values());
    return progress -> {
      Plan whole =
          read.toPlan(names, orientation, given, Stretch.WHOLE, Assumptions.DEFAULT).plan();
      return new Chosen(file, read, names, orientation, given, LoadedTimetable.stationsOf(whole));
    };
  }

  /** The first item leaves the choice to the sheet. */
  private static <T> T chosen(Combo combo, T[] values) {
    return combo.getSelectionIndex() == 0 ? null : values[combo.getSelectionIndex() - 1];
  }

  private List<String> ticked() {
    return Arrays.stream(sheets.getItems())
        .filter(TableItem::getChecked)
        .map(TableItem::getText)
        .toList();
  }
}
