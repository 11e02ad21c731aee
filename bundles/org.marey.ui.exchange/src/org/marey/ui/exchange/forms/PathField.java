package org.marey.ui.exchange.forms;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Text;
import org.marey.ui.widgets.Form;

/** Lets the user type a path, or choose it in a dialog. */
public final class PathField {
  private static final int WIDTH = 380;

  private final Composite row;
  private final Text text;

  /** It has no buttons yet. */
  public PathField(Form form, String label, Runnable changed) {
    row = form.row(label, 1);
    text = new Text(row, SWT.BORDER);
    GridDataFactory.fillDefaults().grab(true, false).hint(WIDTH, SWT.DEFAULT).applyTo(text);
    text.addListener(SWT.Modify, event -> changed.run());
  }

  /** Adds a button for a file dialog: SWT.OPEN or SWT.SAVE, and patterns such as "*.csv;*.xlsx". */
  public PathField files(int style, String patterns) {
    return button(
        "File…",
        () -> {
          FileDialog dialog = new FileDialog(row.getShell(), style);
          dialog.setFilterExtensions(new String[] {patterns, "*"});
          dialog.setFilterPath(folder());
          path().map(Path::getFileName).map(Path::toString).ifPresent(dialog::setFileName);
          take(dialog.open());
        });
  }

  /** Adds a button for a folder dialog. */
  public PathField folders() {
    return button(
        "Folder…",
        () -> {
          DirectoryDialog dialog = new DirectoryDialog(row.getShell());
          dialog.setFilterPath(folder());
          take(dialog.open());
        });
  }

  /** Empty while nothing usable is typed. */
  public Optional<Path> path() {
    String typed = text.getText().strip();
    try {
      return typed.isEmpty() ? Optional.empty() : Optional.of(Path.of(typed));
    } catch (InvalidPathException unusable) {
      return Optional.empty();
    }
  }

  /** Puts a path into the field; null leaves it as it is. */
  public void take(String path) {
    if (path != null) {
      text.setText(path);
      text.setSelection(path.length());
    }
  }

  private PathField button(String label, Runnable action) {
    ((GridLayout) row.getLayout()).numColumns++;
    Form.button(row, label, action);
    return this;
  }

  private String folder() {
    return path().map(path -> path.toAbsolutePath().getParent()).map(Path::toString).orElse(null);
  }
}
