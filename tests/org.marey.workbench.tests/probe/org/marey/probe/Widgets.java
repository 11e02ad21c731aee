package org.marey.probe;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;

/** Finds visible SWT widgets by their text. */
final class Widgets {
  private Widgets() {}

  /** Window titles and labels. */
  static String texts() {
    return all()
        .map(Widgets::text)
        .filter(text -> !text.isBlank())
        .collect(Collectors.joining(" | "));
  }

  /** The middle of the first tab or tool button whose text starts so. */
  static String find(String start) {
    for (Control control : all().toList()) {
      if (control instanceof CTabFolder folder) {
        for (CTabItem tab : folder.getItems()) {
          if (tab.isShowing() && tab.getText().startsWith(start)) {
            return middle(folder, tab.getBounds());
          }
        }
      } else if (control instanceof ToolBar bar) {
        for (ToolItem button : bar.getItems()) {
          if (button.isEnabled() && button.getText().replace("&", "").startsWith(start)) {
            return middle(bar, button.getBounds());
          }
        }
      }
    }
    return "";
  }

  /** The rows of the tables under the tab whose text starts so. */
  static String rows(String tab) {
    return all()
        .flatMap(
            control ->
                control instanceof CTabFolder folder
                        && folder.getSelection() != null
                        && folder.getSelection().getText().startsWith(tab)
                    ? within(folder)
                    : Stream.empty())
        .flatMap(control -> control instanceof Table table ? Arrays.stream(table.getItems()) : null)
        .map(Widgets::row)
        .collect(Collectors.joining(" | "));
  }

  /** On the screen, as "x y". */
  static String middle(Control control, Rectangle bounds) {
    Point point = control.toDisplay(bounds.x + bounds.width / 2, bounds.y + bounds.height / 2);
    return point.x + " " + point.y;
  }

  private static String row(TableItem row) {
    return IntStream.range(0, Math.max(1, row.getParent().getColumnCount()))
        .mapToObj(row::getText)
        .collect(Collectors.joining(" "));
  }

  private static String text(Control control) {
    if (control instanceof Shell shell) {
      return shell.getText();
    }
    if (control instanceof Link link) {
      return link.getText();
    }
    return control instanceof Label label ? label.getText() : "";
  }

  private static Stream<Control> all() {
    return Arrays.stream(Display.getCurrent().getShells()).flatMap(Widgets::within);
  }

  private static Stream<Control> within(Control control) {
    if (!control.isVisible()) {
      return Stream.empty();
    }
    Control[] children =
        control instanceof Composite parent ? parent.getChildren() : new Control[0];
    return Stream.concat(Stream.of(control), Arrays.stream(children).flatMap(Widgets::within));
  }
}
