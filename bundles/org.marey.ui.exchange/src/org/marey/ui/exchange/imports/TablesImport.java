package org.marey.ui.exchange.imports;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.ui.IImportWizard;
import org.marey.io.PlanFiles;
import org.marey.io.TimetableTables;
import org.marey.model.Plan;
import org.marey.planning.edits.TimetableEdits;
import org.marey.ui.document.PlanDocument;
import org.marey.ui.editor.PlanEditors;
import org.marey.ui.exchange.forms.FileWizard;
import org.marey.ui.exchange.forms.PathField;
import org.marey.ui.widgets.Faults;
import org.marey.ui.widgets.Form;

/** Reads Marey's own tables as a new plan, or a timetable table into the open plan. */
public final class TablesImport extends FileWizard implements IImportWizard {
  private final Optional<PlanDocument> document = PlanEditors.activeDocument();
  private Combo use;
  private EncodingField encoding;

  /** For the extension registry. */
  public TablesImport() {
    super("Import Tables or Workbook", "The files stay as they are.");
  }

  @Override
  protected PathField fill(Form form) {
    PathField path =
        new PathField(form, "From", this::judge).files(SWT.OPEN, "*.xlsx;*.csv").folders();
    List<String> uses = new ArrayList<>(List.of("A new plan"));
    document.ifPresent(open -> uses.add("A timetable of " + open.name()));
    use = form.choice("As", uses, 0);
    encoding = new EncodingField(form, this::judge);
    form.hint(
        "A plan is an .xlsx workbook, or a folder with stations.csv and trains.csv. A timetable is"
            + " a table with the columns train, station, arrival and departure.");
    return path;
  }

  @Override
  protected boolean finish(Path file) {
    if (use.getSelectionIndex() > 0) {
      return addTimetable(file, document.orElseThrow());
    }
    List<String> warnings = new ArrayList<>();
    Optional<Plan> plan =
        attempt(
            "Cannot import the plan",
            encoding.aroundReading(() -> PlanFiles.read(file, warnings::add))::run);
    Faults.warnOfReading(getShell(), warnings);
    return plan.map(PlanEditors::openUnsaved).isPresent();
  }

  private boolean addTimetable(Path file, PlanDocument open) {
    Plan copy = EcoreUtil.copy(open.plan());
    return attempt(
            "Cannot import the timetable",
            encoding.aroundReading(() -> TimetableTables.read(file, copy))::run)
        .map(
            timetable ->
                open.edit(
                    "Import Timetable",
                    () -> open.showTimetable(TimetableEdits.add(open.plan(), timetable))))
        .orElse(false);
  }
}
