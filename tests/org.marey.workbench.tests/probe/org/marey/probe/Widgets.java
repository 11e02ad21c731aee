package org.marey.probe;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.marey.ui.analysis.reply.ReplyPane;
import org.marey.ui.vehicles.VehicleChart;

/** Finds visible SWT widgets by their text. */
final class Widgets {
  private Widgets() {}

  /** Window titles, labels and answers. */
  static String texts() {
    return all()
        .map(Widgets::text)
        .filter(text -> !text.isBlank())
        .collect(Collectors.joining(" | "));
  }

  /** The middle of the first tab or enabled button whose text starts so. */
  static String find(String start) {
    for (Control control : inFront()) {
      if (control instanceof Button button
          && button.isEnabled()
          && plain(button.getText()).startsWith(start)) {
        return middle(button);
      } else if (control instanceof Link link
          && link.getText().matches(" *<a[^>]*>" + Pattern.quote(start) + ".*")) {
        // The first of its links.
        return middle(link, new Rectangle(0, 0, 60, link.getSize().y));
      } else if (control instanceof VehicleChart chart && chart.bounds(start).isPresent()) {
        return middle(chart, chart.bounds(start).get());
      } else if (control instanceof ReplyPane answer && answer.rowBounds(start).isPresent()) {
        return middle(answer, answer.rowBounds(start).get());
      } else if (control instanceof CTabFolder folder) {
        for (CTabItem tab : folder.getItems()) {
          if (tab.isShowing() && tab.getText().startsWith(start)) {
            return middle(folder, tab.getBounds());
          }
        }
      } else if (control instanceof ToolBar bar) {
        for (ToolItem button : bar.getItems()) {
          if (button.isEnabled() && plain(button.getText()).startsWith(start)) {
            return middle(bar, button.getBounds());
          }
        }
      }
    }
    return "";
  }

  /** A point in the text of the enabled field that follows the label. */
  static String field(String start) {
    return after(start, control -> control instanceof Text || control instanceof Spinner);
  }

  /** The drop-down list with this label. */
  static String list(String start) {
    return after(start, Combo.class::isInstance);
  }

  private static String after(String start, Predicate<Control> kind) {
    return inFront().stream()
        .dropWhile(
            control ->
                !(control instanceof Label label && plain(label.getText()).startsWith(start)))
        .filter(kind)
        .findFirst()
        .filter(Control::isEnabled)
        .map(field -> middle(field, new Rectangle(0, 0, field.getSize().y, field.getSize().y)))
        .orElse("");
  }

  /** The box of the table row whose first cell is this. */
  static String tick(String name) {
    for (Control control : inFront()) {
      if (control instanceof Table table) {
        for (TableItem row : table.getItems()) {
          if (row.getText().equals(name)) {
            Rectangle cell = row.getBounds(0);
            return middle(table, new Rectangle(0, cell.y, cell.x, cell.height));
          }
        }
      }
    }
    return "";
  }

  /** The first cell under the table header with this text. */
  static String cell(String header) {
    for (Control control : inFront()) {
      if (control instanceof Table table && table.getItemCount() > 0) {
        for (TableColumn column : table.getColumns()) {
          if (column.getText().equals(header)) {
            Rectangle cell = table.getItem(0).getBounds(table.indexOf(column));
            return middle(table, cell);
          }
        }
      }
    }
    return "";
  }

  /** What a field holds. */
  static String typed(Control field) {
    if (field instanceof Spinner spinner) {
      return spinner.getText();
    }
    return field instanceof Text text ? text.getText() : "";
  }

  /** Without the mark of its mnemonic. */
  static String plain(String text) {
    return text.replace("&", "");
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

  private static String middle(Control control) {
    return middle(control, new Rectangle(0, 0, control.getSize().x, control.getSize().y));
  }

  private static String row(TableItem row) {
    return IntStream.range(0, Math.max(1, row.getParent().getColumnCount()))
        .mapToObj(row::getText)
        .collect(Collectors.joining(" "));
  }

  private static String text(Control control) {
    if (control instanceof ReplyPane answer) {
      return answer.text();
    }
    if (control instanceof Shell shell) {
      return shell.getText();
    }
    if (control instanceof Link link) {
      return link.getText();
    }
    return control instanceof Label label ? label.getText() : "";
  }

  /** Those of the window that has the keyboard. */
  private static List<Control> inFront() {
    Shell active = Display.getCurrent().getActiveShell();
    return active == null ? List.of() : within(active).toList();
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
