package org.marey.ui.editor;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;
import org.marey.base.InputException;
import org.marey.io.PlanFiles;
import org.marey.io.sheet.CodePage;
import org.marey.model.Plan;
import org.marey.ui.widgets.Faults;
import org.marey.ui.widgets.Styles;

/**
 * Reads a plan for the user: shows warnings and faults, and asks for an encoding that is unclear.
 */
final class PlanReading {
  private PlanReading() {}

  /** Empty if it failed, which the user has then been told under that title. */
  static Optional<Plan> read(Shell shell, Path file, String failure) {
    Charset codePage = null;
    do {
      try {
        return Optional.of(read(shell, file, codePage));
      } catch (InputException fault) {
        Optional<String> doubt = CodePage.doubt(fault);
        if (doubt.isEmpty()) {
          Faults.show(shell, failure, fault);
          return Optional.empty();
        }
        codePage = askForEncoding(shell, doubt.get());
      }
    } while (codePage != null);
    return Optional.empty();
  }

  private static Plan read(Shell shell, Path file, Charset codePage) throws InputException {
    List<String> warnings = new ArrayList<>();
    Plan plan;
    shell.setCursor(shell.getDisplay().getSystemCursor(SWT.CURSOR_WAIT));
    try {
      plan = CodePage.during(codePage, () -> PlanFiles.read(file, warnings::add));
    } finally {
      shell.setCursor(null);
    }
    Faults.warnOfReading(shell, warnings);
    return plan;
  }

  /** Null if the user gives up. */
  private static Charset askForEncoding(Shell shell, String doubt) {
    Charset[] named = new Charset[1];
    InputDialog dialog =
        new InputDialog(
            shell,
            "Which encoding?",
            Styles.literal(
                doubt
                    + ".\n\nOr name its encoding, such as windows-1250, windows-1251, Shift_JIS or GBK:"),
            "windows-1250",
            name -> {
              try {
                named[0] = CodePage.named(name);
                return null;
              } catch (InputException unknown) {
                return "There is no such encoding.";
              }
            });
    return dialog.open() == Window.OK ? named[0] : null;
  }
}
