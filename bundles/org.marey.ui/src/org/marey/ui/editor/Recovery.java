package org.marey.ui.editor;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.marey.base.InputException;
import org.marey.model.Plan;
import org.marey.ui.document.DocumentListener;
import org.marey.ui.document.DocumentPart;
import org.marey.ui.document.PlanDocument;
import org.marey.ui.widgets.Faults;
import org.marey.ui.widgets.Styles;
import org.osgi.framework.FrameworkUtil;

/** Keeps a copy of a document while it has unsaved changes, and offers it after a crash. */
public final class Recovery implements DocumentListener {
  private static final int DELAY_MILLIS = 1500;
  private static final int RECOVER = 0;
  private static final int DISCARD = 1;

  private interface FileWork {
    void run() throws IOException, InputException;
  }

  private final PlanDocument document;
  private final Runnable update = this::update;
  private CompletableFuture<Void> writing = CompletableFuture.completedFuture(null);
  private RecoveryCopy copy;

  private Recovery(PlanDocument document) {
    this.document = document;
  }

  /** Asks about each plan that a crash left unsaved. */
  public static void offerOrphans(Shell shell) {
    logging(
        () -> {
          for (RecoveryCopy orphan : RecoveryCopy.orphans(folder())) {
            offer(shell, orphan);
          }
        });
  }

  static Recovery of(PlanDocument document) {
    return document.companion(Recovery.class, Recovery::new);
  }

  @Override
  public void changed(Set<DocumentPart> aspects) {
    if (aspects.contains(DocumentPart.FILE)) {
      Display.getCurrent().timerExec(document.isDirty() ? DELAY_MILLIS : 0, update);
    }
  }

  /** The user has saved the plan, or chosen not to. */
  void close() {
    Display.getCurrent().timerExec(-1, update);
    inBackground(this::delete);
    writing.join();
  }

  private static void offer(Shell shell, RecoveryCopy orphan) throws IOException {
    PlanDocument document;
    try {
      document = orphan.open();
    } catch (InputException fault) {
      Faults.show(shell, "Cannot recover an unsaved plan", fault);
      orphan.release();
      return;
    }
    String fate =
        FileStamp.of(document).isFileNewer()
            ? " has changed since. Marey will ask before it replaces it."
            : " stays as it is until you save.";
    String question =
        "Marey ended before your changes to “%s” were saved. Recover them?%s"
            .formatted(
                document.name(), document.file().map(file -> "\n\n" + file + fate).orElse(""));
    int answer =
        new MessageDialog(
                shell,
                "Recover unsaved changes",
                null,
                Styles.literal(question),
                MessageDialog.QUESTION,
                RECOVER,
                "Recover",
                "Discard",
                "Ask Next Time")
            .open();
    if (answer == RECOVER) {
      of(document).copy = orphan;
      document.markUnsaved();
      PlanEditors.open(document);
    } else if (answer == DISCARD) {
      orphan.delete();
    } else {
      orphan.release();
    }
  }

  private void update() {
    if (!document.isDirty()) {
      inBackground(this::delete);
      return;
    }
    Plan plan = EcoreUtil.copy(document.plan());
    Path origin = document.file().orElse(null);
    List<String> stamp = FileStamp.of(document).known();
    inBackground(
        () -> {
          if (copy == null) {
            copy = RecoveryCopy.create(folder());
          }
          copy.write(plan, origin, stamp);
        });
  }

  private void delete() throws IOException {
    if (copy != null) {
      copy.delete();
      copy = null;
    }
  }

  private void inBackground(FileWork work) {
    writing = writing.thenRunAsync(() -> logging(work));
  }

  private static void logging(FileWork work) {
    try {
      work.run();
    } catch (IOException | InputException fault) {
      ILog.of(Recovery.class).warn("Cannot keep recovery copies in " + folder(), fault);
    }
  }

  private static Path folder() {
    return Platform.getStateLocation(FrameworkUtil.getBundle(Recovery.class))
        .toPath()
        .resolve("recovery");
  }
}
