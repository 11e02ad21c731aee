package org.marey.ui.analysis.questions;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.FileDialog;
import org.marey.analysis.changes.Changes;
import org.marey.analysis.changes.ComparedTimetable;
import org.marey.base.InputException;
import org.marey.io.PlanFiles;
import org.marey.io.TimetableTables;
import org.marey.model.Plan;
import org.marey.model.Timetable;
import org.marey.planning.Snapshots;
import org.marey.solver.snapshot.Schedule;
import org.marey.ui.analysis.reply.Reply;
import org.marey.ui.diagram.overlay.Overlay;
import org.marey.ui.document.CommonPhrases;
import org.marey.ui.document.PlanDocument;
import org.marey.ui.widgets.DropDowns;

/** Shows the later of two timetables, with the earlier dashed under it. */
final class ChangeQuestion implements Question {
  private static final String OTHER_FILE = "From a file…";

  private Combo before;
  private Combo after;

  @Override
  public String id() {
    return "compare";
  }

  @Override
  public String title() {
    return "What changed?";
  }

  @Override
  public String hint() {
    return "Compares two timetables: delay, journey time, vehicles, crossings, connections and trains. The diagram shows the earlier one dashed. To compare variants, keep a copy of the timetable before you change the plan.";
  }

  @Override
  public boolean needsTimetable() {
    return false;
  }

  @Override
  public void build(QuestionForm form) {
    before = form.choice("Before", List.of(), -1);
    after = form.choice("After", List.of(), -1);
  }

  @Override
  public void follow(PlanDocument document) {
    List<String> names = new ArrayList<>(List.of(CommonPhrases.title(null)));
    document.plan().getTimetables().forEach(timetable -> names.add(timetable.getName()));
    if (!Arrays.asList(after.getItems()).equals(names)) {
      int shown = document.plan().getTimetables().indexOf(document.timetable()) + 1;
      DropDowns.refill(after, names.toArray(String[]::new));
      after.select(shown == 0 ? names.size() - 1 : shown);
      DropDowns.refill(before, after.getItems());
      before.add(OTHER_FILE);
      before.select(Math.max(0, after.getSelectionIndex() - 1));
    }
  }

  @Override
  public Work prepare(PlanDocument document) throws InputException {
    if (before.getSelectionIndex() == after.getSelectionIndex()) {
      throw new InputException(
          after.getItemCount() == 1
              ? "The plan has no timetable yet. Solve it first (F5)."
              : "Choose two different timetables.");
    }
    ComparedTimetable earlier =
        before.getSelectionIndex() == before.getItemCount() - 1
            ? fromFile(document)
            : side(document, chosen(document, before));
    Timetable shown = chosen(document, after);
    Changes changes = Changes.between(earlier, side(document, shown));
    document.showTimetable(shown);
    return inquiry ->
        new Reply(changes.answer())
            .offer(
                "The diagram of both, as SVG, PNG or PDF",
                "Export…",
                () -> AnswerPictures.picture(document, earlier.name(), earlier.schedules()))
            .showing(
                overlay ->
                    overlay.compare(new Overlay.Comparison(earlier.name(), earlier.schedules())));
  }

  /** Null for the trains as requested. */
  private static Timetable chosen(PlanDocument document, Combo combo) {
    return combo.getSelectionIndex() == 0
        ? null
        : document.plan().getTimetables().get(combo.getSelectionIndex() - 1);
  }

  private static ComparedTimetable side(PlanDocument document, Timetable timetable)
      throws InputException {
    return timetable == null
        ? new ComparedTimetable(
            CommonPhrases.title(null),
            document.network().parts().stream().map(Schedule::alone).toList())
        : ComparedTimetable.of(timetable.getName(), timetable, document.network());
  }

  private ComparedTimetable fromFile(PlanDocument document) throws InputException {
    FileDialog dialog = new FileDialog(before.getShell(), SWT.OPEN);
    dialog.setText("Compare With");
    dialog.setFilterExtensions(new String[] {"*.marey;*.csv;*.xlsx"});
    dialog.setFilterNames(new String[] {"Plans and timetables"});
    String chosen = dialog.open();
    if (chosen == null) {
      throw new InputException("No file was chosen.");
    }
    Path file = Path.of(chosen);
    String name = file.getFileName().toString();
    if (!PlanFiles.isPlan(file)) {
      return ComparedTimetable.of(
          name, TimetableTables.read(file, document.plan()), document.network());
    }
    Plan other = PlanFiles.read(file);
    List<Timetable> stored = other.getTimetables();
    if (stored.isEmpty()) {
      throw new InputException(name + " holds no timetable. Open it, solve it and save it first.");
    }
    return ComparedTimetable.of(name, stored.get(stored.size() - 1), Snapshots.network(other));
  }
}
