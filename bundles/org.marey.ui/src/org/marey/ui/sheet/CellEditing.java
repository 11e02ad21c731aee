package org.marey.ui.sheet;

import java.util.List;
import java.util.Locale;
import org.eclipse.jface.viewers.CellEditor;
import org.eclipse.jface.viewers.ComboBoxCellEditor;
import org.eclipse.jface.viewers.EditingSupport;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TextCellEditor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CCombo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.marey.ui.document.PlanDocument;

/** Edits the cells of one column, each as one command. */
final class CellEditing<R> extends EditingSupport {
  private final PlanDocument document;
  private final Column<R> column;
  private final TableViewer viewer;
  private TextCellEditor typing;
  private ComboBoxCellEditor choosing;

  CellEditing(TableViewer viewer, PlanDocument document, Column<R> column) {
    super(viewer);
    this.viewer = viewer;
    this.document = document;
    this.column = column;
  }

  /** The viewer holds nothing but the sheet's rows. */
  @SuppressWarnings("unchecked")
  static <R> R row(Object element) {
    return (R) element;
  }

  @Override
  protected boolean canEdit(Object element) {
    return column.isEditable(row(element));
  }

  @Override
  protected CellEditor getCellEditor(Object element) {
    List<String> choices = column.choices(row(element));
    if (choices.isEmpty()) {
      if (typing == null) {
        typing = new TextCellEditor(viewer.getTable());
        typing.getControl().addListener(SWT.DefaultSelection, event -> stepDown());
      }
      return typing;
    }
    if (choosing == null) {
      choosing = new ComboBoxCellEditor(viewer.getTable(), new String[0], SWT.READ_ONLY);
      choosing.setActivationStyle(
          ComboBoxCellEditor.DROP_DOWN_ON_MOUSE_ACTIVATION
              | ComboBoxCellEditor.DROP_DOWN_ON_PROGRAMMATIC_ACTIVATION);
      CCombo combo = (CCombo) choosing.getControl();
      combo.addListener(
          SWT.Selection,
          event -> {
            if (!combo.getListVisible()) {
              viewer.applyEditorValue();
            }
          });
    }
    choosing.setItems(choices.toArray(String[]::new));
    return choosing;
  }

  @Override
  protected Object getValue(Object element) {
    List<String> choices = column.choices(row(element));
    String text = column.text(row(element));
    return choices.isEmpty() ? text : choices.indexOf(text);
  }

  @Override
  protected void setValue(Object element, Object value) {
    R row = row(element);
    if (!value.equals(getValue(element)) && !value.equals(-1)) {
      String typed = value instanceof Integer index ? column.choices(row).get(index) : "" + value;
      document.edit(
          "Change " + column.title().toLowerCase(Locale.ROOT), () -> column.set(row, typed));
    }
  }

  /** So that a column can be typed from top to bottom. */
  private void stepDown() {
    Table table = viewer.getTable();
    int next = table.getSelectionIndex() + 1;
    if (next > 0 && next < table.getItemCount()) {
      table.setSelection(next);
      table.notifyListeners(SWT.Selection, new Event());
    }
  }
}
