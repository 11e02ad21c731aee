package org.marey.app.newplan;

import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;
import org.marey.base.Limits;
import org.marey.model.Line;
import org.marey.model.SectionKind;
import org.marey.model.Station;
import org.marey.planning.edits.StationEdits;
import org.marey.ui.document.DocumentListener;
import org.marey.ui.document.DocumentPart;
import org.marey.ui.document.PlanDocument;
import org.marey.ui.sheet.Sheet;
import org.marey.ui.sheet.SheetModel;
import org.marey.ui.tables.LineTables;
import org.marey.ui.widgets.Form;

/** Asks for the line's name and its stations. */
final class StationsStep extends WizardPage implements DocumentListener {
  private static final int BASIC_COLUMNS = 6;

  private final PlanDocument draft;
  private final Consumer<Boolean> trackChosen;
  private Text name;
  private Spinner count;
  private Button single;

  /** The consumer hears whether single track is chosen. */
  StationsStep(PlanDocument draft, Consumer<Boolean> trackChosen) {
    super("stations", "The line", null);
    this.draft = draft;
    this.trackChosen = trackChosen;
    setDescription("Type over the stations, or paste them from a spreadsheet.");
  }

  String name() {
    return name.getText();
  }

  @Override
  public void createControl(Composite parent) {
    Form form = new Form(parent);
    name = form.text("N&ame", "New line", "");
    name.selectAll();
    name.addListener(SWT.Modify, event -> setPageComplete(!name.getText().isBlank()));
    count = form.number("&Stations", draft.line().getStations().size(), 2, Limits.STATIONS, 1);
    count.addListener(SWT.Selection, event -> draft.edit("Stations", this::resize));
    single = form.check("", "Single track, with a passing loop at each station", false);
    single.addListener(
        SWT.Selection,
        event -> draft.edit("Track", () -> draft.line().getStations().forEach(this::layTracks)));
    single.addListener(SWT.Selection, event -> trackChosen.accept(single.getSelection()));
    SheetModel<Station> all = new LineTables(draft).stations();
    Sheet<Station> sheet =
        new Sheet<>(
            form,
            draft,
            new SheetModel<>(
                all.columns().subList(0, BASIC_COLUMNS), all.rows(), all.adder(), all.item()));
    GridDataFactory.fillDefaults().span(2, 1).grab(true, true).hint(600, 200).applyTo(sheet);
    form.hint(
        "Tracks count per direction, and shared ones serve both. Trains can overtake or cross where they have two.");
    draft.addListener(this);
    setControl(form);
  }

  @Override
  public void changed(Set<DocumentPart> aspects) {
    setErrorMessage(null);
    if (count.getSelection() != draft.line().getStations().size()) {
      count.setSelection(draft.line().getStations().size());
    }
  }

  @Override
  public void refused(String edit, String reason) {
    setErrorMessage(reason);
  }

  private void resize() {
    Line line = draft.line();
    while (line.getStations().size() < count.getSelection()) {
      layTracks(StationEdits.insert(line, line.getStations().size()));
    }
    while (line.getStations().size() > count.getSelection()) {
      StationEdits.remove(line.getStations().get(line.getStations().size() - 1));
    }
  }

  private void layTracks(Station station) {
    boolean loop = single.getSelection();
    station.setTracks(loop ? 0 : 2);
    station.setSharedTracks(loop ? 2 : 0);
    station.setSection(
        loop && station != draft.line().getStations().get(0)
            ? SectionKind.SINGLE
            : SectionKind.DOUBLE);
  }
}
