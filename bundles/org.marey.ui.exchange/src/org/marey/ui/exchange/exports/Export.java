package org.marey.ui.exchange.exports;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.ui.IExportWizard;
import org.marey.base.InputException;
import org.marey.io.PlanFiles;
import org.marey.model.Plan;
import org.marey.model.Timetable;
import org.marey.ui.document.CommonPhrases;
import org.marey.ui.document.PlanDocument;
import org.marey.ui.editor.PlanEditors;
import org.marey.ui.exchange.forms.FileWizard;
import org.marey.ui.exchange.forms.PathField;
import org.marey.ui.widgets.Form;
import org.marey.ui.widgets.Styles;

/**
 * Each export wizard extends this, which writes something of the open plan to a file. It works on a
 * copy, which no running solve can change.
 */
abstract class Export extends FileWizard implements IExportWizard {
  /** Touches no widget. */
  @FunctionalInterface
  interface Writing {
    void to(Path file) throws InputException;
  }

  final PlanDocument document = PlanEditors.activeDocument().orElse(null);
  final Plan plan = document == null ? null : EcoreUtil.copy(document.plan());
  private final List<String> endings;
  private PathField target;

  /** The first ending is the usual one; the empty one stands for a folder. */
  Export(String title, String description, String... endings) {
    super(title, description);
    this.endings = List.of(endings);
  }

  /** What writes the file as the fields now say. */
  abstract Writing writing();

  /** Adds the format's own fields. */
  void addOptions(Form form) {
    // Most formats have none.
  }

  /** Called once the file is written. */
  void written() {
    // Most formats leave the plan as it is.
  }

  /** Whether the format holds a timetable and nothing else. */
  boolean needsTimetable() {
    return false;
  }

  /** The file as it is typed now. */
  final Optional<Path> target() {
    return target.path();
  }

  /** Adds a choice among the plan's timetables; it gives null for the trains as requested. */
  final Supplier<Timetable> timetables(Form form) {
    List<Timetable> choices = new ArrayList<>(plan.getTimetables());
    if (!needsTimetable()) {
      choices.add(null);
    }
    int shown = document.plan().getTimetables().indexOf(document.timetable());
    Combo combo =
        form.choice(
            "Timetable",
            choices.stream().map(CommonPhrases::title).toList(),
            shown < 0 ? choices.size() - 1 : shown);
    return () -> choices.get(combo.getSelectionIndex());
  }

  @Override
  protected final Optional<String> obstacle() {
    if (plan == null) {
      return Optional.of("Open a plan first.");
    }

    return needsTimetable() && plan.getTimetables().isEmpty()
        ? Optional.of("The plan has no timetable yet. Solve it first.")
        : Optional.empty();
  }

  @Override
  protected final PathField fill(Form form) {
    target = new PathField(form, "To", this::judge);
    if (endings.contains("")) {
      target.folders();
    } else {
      target.files(SWT.SAVE, "*" + String.join(";*", endings));
    }
    Path folder =
        document.file().map(Path::getParent).orElse(Path.of(System.getProperty("user.dir")));

    target.take(
        folder + folder.getFileSystem().getSeparator() + document.fileName() + endings.get(0));
    addOptions(form);
    return target;
  }

  @Override
  protected Optional<String> fault() {
    return target
        .path()
        .filter(file -> !endings.contains(PlanFiles.ending(file)))
        .map(
            file ->
                endings.contains("")
                    ? "Give the folder a name without an ending."
                    : "The name must end in " + String.join(" or ", endings) + ".");
  }

  @Override
  protected final boolean finish(Path file) {
    boolean taken = Files.exists(Files.isDirectory(file) ? file.resolve("trains.csv") : file);
    if (taken
        && !MessageDialog.openQuestion(
            getShell(), getWindowTitle(), Styles.literal(file + " exists. Replace it?"))) {
      return false;
    }
    Writing writing = writing();
    Optional<Path> done =
        attempt(
            "Cannot export",
            () -> {
              writing.to(file);
              return file;
            });
    if (done.isPresent()) {
      written();
      document.announce("Exported to " + file.toAbsolutePath());
    }
    return done.isPresent();
  }
}
