package org.marey.ui.analysis.questions;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.FileDialog;
import org.marey.base.AtomicFile;
import org.marey.base.InputException;
import org.marey.diagram.print.Picture;
import org.marey.io.PlanFiles;
import org.marey.solver.snapshot.Schedule;
import org.marey.ui.document.PlanDocument;
import org.marey.ui.widgets.Faults;

/** Saves the pictures of answers where the user says. */
final class AnswerPictures {
  private static final String TITLE = "Export";

  private interface Writer {
    void write(Path file) throws InputException;
  }

  private AnswerPictures() {}

  static void picture(PlanDocument document, String name, List<Schedule> other) {
    save(
        "comparison",
        List.of(".svg", ".png", ".pdf"),
        new Picture(document.plan(), document.timetable()).compared(name, other)::write);
  }

  static void chart(String svg) {
    save(
        "capacity",
        List.of(".svg"),
        file -> AtomicFile.write(file, out -> out.write(svg.getBytes(StandardCharsets.UTF_8))));
  }

  private static void save(String name, List<String> endings, Writer writer) {
    FileDialog dialog = new FileDialog(Display.getCurrent().getActiveShell(), SWT.SAVE);
    dialog.setText(TITLE);
    dialog.setOverwrite(true);
    dialog.setFileName(name + endings.get(0));
    dialog.setFilterExtensions(new String[] {"*" + String.join(";*", endings)});
    String chosen = dialog.open();
    if (chosen != null) {
      try {
        if (!endings.contains(PlanFiles.ending(Path.of(chosen)))) {
          throw new InputException(
              chosen + ": the name must end in " + String.join(" or ", endings));
        }
        writer.write(Path.of(chosen));
      } catch (InputException fault) {
        Faults.show(dialog.getParent(), "Cannot export", fault);
      }
    }
  }
}
