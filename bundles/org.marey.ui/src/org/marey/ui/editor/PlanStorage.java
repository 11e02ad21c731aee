package org.marey.ui.editor;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.marey.base.InputException;
import org.marey.io.PlanFiles;
import org.marey.model.Plan;
import org.marey.planning.edits.PlanEdits;
import org.marey.ui.document.PlanDocument;
import org.marey.ui.widgets.Banner;
import org.marey.ui.widgets.Banner.Remedy;
import org.marey.ui.widgets.Faults;
import org.marey.ui.widgets.Styles;

/** Keeps a document and its file in step: saves it, and notices when another program has. */
final class PlanStorage {
  private static final String ENDING = ".marey";
  private static final int WATCH_MILLIS = 1500;

  private final PlanDocument document;
  private final Banner notice;
  private final FileStamp stamp;
  private List<String> noticed;

  PlanStorage(PlanDocument document, Banner notice) {
    this.document = document;
    this.notice = notice;
    stamp = FileStamp.of(document);
    noticed = stamp.known();
    showNotice(false);
    watch();
  }

  /** Returns false if it was not saved. */
  boolean save() {
    // Tables and workbooks may hold more than the plan, so they are never written over from here.
    Path file = document.file().filter(PlanStorage::isPlanFile).orElse(null);
    if (file == null) {
      return saveAs();
    }
    return (!stamp.isFileNewer()
            || mayReplace(file, "was changed by another program since you opened it"))
        && write(file);
  }

  boolean saveAs() {
    FileDialog dialog = new FileDialog(notice.getShell(), SWT.SAVE);
    dialog.setText("Save Plan As");
    dialog.setFilterExtensions(new String[] {"*" + ENDING});
    dialog.setFilterNames(new String[] {"Marey plans"});
    dialog.setFilterPath(
        document.file().map(Path::getParent).map(Path::toString).orElseGet(RecentFiles::folder));
    dialog.setFileName(
        document
                .file()
                .map(file -> file.getFileName().toString().replaceFirst("\\.[^.]*$", ""))
                .orElse(document.fileName())
            + ENDING);
    String chosen = dialog.open();
    if (chosen == null) {
      return false;
    }
    Path file = isPlanFile(Path.of(chosen)) ? Path.of(chosen) : Path.of(chosen + ENDING);
    return (!Files.exists(file) || mayReplace(file, "exists already")) && write(file);
  }

  private boolean write(Path file) {
    try {
      PlanFiles.write(document.plan(), file);
    } catch (InputException fault) {
      Faults.show(notice.getShell(), "Cannot save the plan", fault);
      return false;
    }
    document.markSaved(file);
    RecentFiles.add(file);
    inStep();
    return true;
  }

  private boolean mayReplace(Path file, String reason) {
    String question = Styles.literal(file.getFileName() + " " + reason + ". Replace it?");
    return new MessageDialog(
                notice.getShell(),
                "Replace the file?",
                null,
                question,
                MessageDialog.WARNING,
                1,
                "Replace",
                IDialogConstants.CANCEL_LABEL)
            .open()
        == 0;
  }

  private void watch() {
    if (notice.isDisposed()) {
      return;
    }
    List<String> now = stamp.now();
    if (!now.equals(noticed)) {
      noticed = now;
      String name = document.file().orElseThrow().getFileName().toString();
      Remedy keep = new Remedy("Keep mine", this::keep);
      if (now.isEmpty()) {
        document.markUnsaved();
        notice.show(
            Banner.Tone.STALE, name + " was moved or deleted.", new Remedy("Save", this::save));
      } else {
        notice.show(
            Banner.Tone.STALE,
            name + " was changed by another program.",
            new Remedy("Reload", this::reload),
            keep);
      }
      showNotice(true);
    }
    notice.getDisplay().timerExec(WATCH_MILLIS, this::watch);
  }

  private void keep() {
    document.markUnsaved();
    inStep();
  }

  /** As a command, so that one undo brings back any unsaved work. */
  private void reload() {
    Path file = document.file().orElseThrow();
    Plan read = PlanReading.read(notice.getShell(), file, "Cannot reload the plan").orElse(null);
    boolean taken =
        read != null
            && document.edit(
                "Reload",
                () -> {
                  PlanEdits.replaceContents(document.plan(), read);
                  document.showTimetable(
                      document.plan().getTimetables().stream()
                          .reduce(null, (earlier, later) -> later));
                });
    if (taken) {
      document.markSaved(file);
      inStep();
    }
  }

  private void inStep() {
    noticed = stamp.now();
    stamp.know(noticed);
    showNotice(false);
  }

  private void showNotice(boolean visible) {
    notice.setVisible(visible);
    GridDataFactory.fillDefaults().exclude(!visible).applyTo(notice);
    notice.getParent().layout();
  }

  private static boolean isPlanFile(Path file) {
    return PlanFiles.ending(file).equals(ENDING) && !Files.isDirectory(file);
  }
}
