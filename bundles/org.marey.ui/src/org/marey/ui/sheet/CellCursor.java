package org.marey.ui.sheet;

import java.util.stream.IntStream;
import org.eclipse.jface.viewers.ColumnViewerEditor;
import org.eclipse.jface.viewers.ColumnViewerEditorActivationEvent;
import org.eclipse.jface.viewers.ColumnViewerEditorActivationStrategy;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerEditor;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CCombo;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.marey.ui.widgets.Styles;

/** Gives a table a current cell, which arrow keys move and typing edits, as in a spreadsheet. */
final class CellCursor extends ColumnViewerEditorActivationStrategy {
  private final TableViewer viewer;
  private final Table table;
  private int column;
  private boolean editsOnClick;

  CellCursor(TableViewer viewer) {
    super(viewer);
    this.viewer = viewer;
    table = viewer.getTable();
    TableViewerEditor.create(
        viewer,
        this,
        ColumnViewerEditor.TABBING_HORIZONTAL | ColumnViewerEditor.TABBING_MOVE_TO_ROW_NEIGHBOR);
    table.addListener(SWT.KeyDown, this::key);
    // In a dialog, Enter would press the default button.
    table.addListener(SWT.Traverse, event -> event.doit &= event.detail != SWT.TRAVERSE_RETURN);
    table.addListener(SWT.PaintItem, this::paint);
    table.addListener(
        SWT.MouseDown,
        event -> {
          ViewerCell cell = viewer.getCell(new Point(event.x, event.y));
          if (cell != null) {
            moveTo(cell.getColumnIndex());
          }
        });
  }

  int column() {
    return column;
  }

  void editOnClick() {
    editsOnClick = true;
  }

  @Override
  protected boolean isEditorActivationEvent(ColumnViewerEditorActivationEvent event) {
    boolean wanted =
        switch (event.eventType) {
          case ColumnViewerEditorActivationEvent.MOUSE_CLICK_SELECTION -> editsOnClick;
          case ColumnViewerEditorActivationEvent.KEY_PRESSED -> false;
          default -> true;
        };
    if (wanted) {
      column = ((ViewerCell) event.getSource()).getColumnIndex();
    }
    return wanted;
  }

  private void key(Event event) {
    if ((event.stateMask & (SWT.MOD1 | SWT.ALT)) != 0 || table.getSelectionIndex() < 0) {
      return;
    }
    if (event.keyCode == SWT.ARROW_LEFT || event.keyCode == SWT.ARROW_RIGHT) {
      moveTo(column + (event.keyCode == SWT.ARROW_LEFT ? -1 : 1));
      table.showColumn(table.getColumn(column));
    } else if (event.keyCode == SWT.F2 || event.character == SWT.CR) {
      edit(null);
    } else if (event.character == SWT.BS) {
      edit("");
    } else if (!Character.isISOControl(event.character)) {
      edit(String.valueOf(event.character));
    } else {
      return;
    }
    event.doit = false;
  }

  /** What was typed starts the text, or in a list goes to the first choice that starts so. */
  private void edit(String start) {
    viewer.editElement(viewer.getElementAt(table.getSelectionIndex()), column);
    if (start == null || !(table.getDisplay().getFocusControl() instanceof Text text)) {
      return;
    }
    if (text.getParent() instanceof CCombo choices) {
      IntStream.range(0, choices.getItemCount())
          .filter(item -> choices.getItem(item).regionMatches(true, 0, start, 0, start.length()))
          .findFirst()
          .ifPresent(choices::select);
    } else {
      text.setText(start);
      text.setSelection(start.length());
    }
  }

  private void moveTo(int wanted) {
    column = Math.max(0, Math.min(table.getColumnCount() - 1, wanted));
    table.redraw();
  }

  private void paint(Event event) {
    int row = table.getSelectionIndex();
    if (event.index == column
        && table.isFocusControl()
        && row >= 0
        && event.item == table.getItem(row)) {
      Rectangle cell = event.gc.getClipping();
      event.gc.setForeground(Styles.SECOND_ACCENT);
      event.gc.setLineWidth(2);
      event.gc.drawRectangle(cell.x + 1, cell.y + 1, cell.width - 2, cell.height - 2);
    }
  }
}
