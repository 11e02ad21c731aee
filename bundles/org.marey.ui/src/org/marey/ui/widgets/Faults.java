package org.marey.ui.widgets;

import java.util.List;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.marey.base.InputException;

/** Tells the user why something could not be done. */
public final class Faults {
  private static final int LONGEST_MESSAGE = 400;

  private Faults() {}

  /** The title says what failed, such as "Cannot open the plan". */
  public static void show(Shell shell, String title, InputException fault) {
    show(shell, title, fault.getMessage());
  }

  /** Many causes, a line each, come in a box that scrolls. */
  public static void show(Shell shell, String title, String causes) {
    show(shell, title, causes, MessageDialog.ERROR);
  }

  /** Tells of what was left out while a plan was read, if anything was. */
  public static void warnOfReading(Shell shell, List<String> warnings) {
    if (!warnings.isEmpty()) {
      show(
          shell,
          "The plan was read with warnings",
          String.join("\n", warnings),
          MessageDialog.WARNING);
    }
  }

  private static void show(Shell shell, String title, String causes, int kind) {
    boolean brief = causes.length() <= LONGEST_MESSAGE;
    String message = Styles.literal(brief ? title + ".\n\n" + causes : title + ".");
    new MessageDialog(shell, title, null, message, kind, 0, IDialogConstants.OK_LABEL) {
      @Override
      protected Control createCustomArea(Composite parent) {
        if (brief) {
          return null;
        }
        Text text = new Text(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL | SWT.BORDER);
        text.setText(causes);
        GridDataFactory.fillDefaults().grab(true, true).hint(680, 240).applyTo(text);
        return text;
      }
    }.open();
  }
}
