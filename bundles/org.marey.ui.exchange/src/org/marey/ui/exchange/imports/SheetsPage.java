package org.marey.ui.exchange.imports;

import java.util.Arrays;
import java.util.List;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.marey.base.InputException;
import org.marey.io.published.Assumptions;
import org.marey.io.published.Imported;
import org.marey.io.published.Stretch;
import org.marey.io.published.printed.Orientation;
import org.marey.io.published.printed.PrintedTimetable;
import org.marey.model.Station;
import org.marey.ui.exchange.forms.PathField;
import org.marey.ui.widgets.Form;

/** Chooses a file in the printed layout, and which of its sheets to read. */
final class SheetsPage extends WizardPage implements PublishedImport.ChoicePage {
  private record Sheets(
      PrintedTimetable file, List<String> names, Orientation orientation, List<String> stations)
      implements Source {
    @Override
    public Imported toPlan(Stretch stretch, Assumptions assumptions, boolean skipFaulty)
        throws InputException {
      return file.toPlan(names, orientation, stretch, assumptions);
    }
  }

  private PathField path;
  private Combo layout;
  private Table sheets;
  private Background background;
  private PrintedTimetable timetable;

  SheetsPage() {
    super("sheets", "File and sheets", null);
    setDescription("Choose an .xlsx, .xls or .csv file with stations, trains and their times.");
    setPageComplete(false);
  }

  @Override
  public Source.Choice choice() {
    PrintedTimetable file = timetable;
    List<String> names = ticked();
    int index = layout.getSelectionIndex();
    Orientation orientation = index == 0 ? null : Orientation.values()[index - 1];
    return progress ->
        new Sheets(
            file,
            names,
            orientation,
            file
                .toPlan(names, orientation, Stretch.WHOLE, Assumptions.DEFAULT)
                .plan()
                .getLines()
                .stream()
                .flatMap(line -> line.getStations().stream())
                .map(Station::getName)
                .distinct()
                .toList());
  }

  @Override
  public void createControl(Composite parent) {
    Form form = new Form(parent, this::judge);
    path =
        new PathField(form, "File", this::open).files(SWT.OPEN, "*.xlsx;*.xls;*.csv;*.tsv;*.txt");
    layout =
        form.choice(
            "Trains run",
            List.of(
                "As the labels show",
                "Across: a column for each train",
                "Down: a row for each train"),
            0);
    form.heading("Sheets that hold times");
    form.hint("Tick those of one day: one sheet, or one for each direction.");
    sheets = form.wide(new Table(form, SWT.CHECK | SWT.BORDER), true);
    sheets.addListener(SWT.Selection, event -> judge());
    background = new Background(form.hint(""));
    setControl(form);
  }

  private void open() {
    background.stop();
    sheets.removeAll();
    setErrorMessage(null);
    judge();
    path.path()
        .ifPresent(
            file ->
                background.start(
                    progress -> PrintedTimetable.open(file), this::take, this::setErrorMessage));
  }

  private void take(PrintedTimetable opened) {
    timetable = opened;
    opened.sheets().forEach(name -> new TableItem(sheets, SWT.NONE).setText(name));
    sheets.getItem(0).setChecked(true);
    judge();
  }

  private void judge() {
    setPageComplete(!ticked().isEmpty());
  }

  private List<String> ticked() {
    return Arrays.stream(sheets.getItems())
        .filter(TableItem::getChecked)
        .map(TableItem::getText)
        .toList();
  }
}
