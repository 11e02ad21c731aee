package org.marey.ui.sheet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.jface.viewers.StyledCellLabelProvider;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.marey.ui.document.DocumentListener;
import org.marey.ui.document.DocumentPart;
import org.marey.ui.document.PlanDocument;
import org.marey.ui.widgets.Actions;
import org.marey.ui.widgets.FocusCommands;
import org.marey.ui.widgets.Styles;
import org.marey.ui.widgets.TextClipboard;

/**
 * Shows a document's parts as an editable table, which takes and gives cells as a spreadsheet does.
 */
public final class Sheet<R> extends Composite implements DocumentListener {
  private static final int SWATCH = 12;

  private final PlanDocument document;
  private final SheetModel<R> model;
  private final TableViewer viewer;
  private final Table table;
  private final CellCursor cursor;
  private final FocusCommands commands;
  private final MenuManager menu = new MenuManager();
  private final List<R> rows = new ArrayList<>();
  private final TableColumnLayout layout = new TableColumnLayout();
  private final int[] widths;
  private Runnable onSelection = () -> {};
  private boolean stale;

  /** It follows the document until it is disposed. */
  public Sheet(Composite parent, PlanDocument document, SheetModel<R> model) {
    super(parent, SWT.NONE);
    this.document = document;
    this.model = model;
    viewer = new TableViewer(this, SWT.MULTI | SWT.FULL_SELECTION | SWT.VIRTUAL);
    viewer.setUseHashlookup(true);
    viewer.setContentProvider(ArrayContentProvider.getInstance());
    table = viewer.getTable();
    table.setHeaderVisible(true);
    table.setLinesVisible(true);
    table.setHeaderForeground(Styles.on(table, Styles.INK));
    table.addListener(SWT.Resize, event -> table.showSelection());
    setLayout(layout);
    widths = new int[model.columns().size()];
    model.columns().forEach(this::add);
    cursor = new CellCursor(viewer);
    table.addListener(SWT.PaintItem, this::paintSwatch);
    table.addListener(SWT.Selection, event -> shareSelection());
    table.addListener(
        SWT.Paint,
        event -> {
          if (stale) {
            getDisplay().asyncExec(this::catchUp);
          }
        });
    commands = new FocusCommands(table);
    offerClipboard();
    viewer.setInput(rows);
    reload();
    document.addListener(this);
    addDisposeListener(event -> document.removeListener(this));
  }

  /** In the order of the table. */
  public List<R> selectedRows() {
    return IntStream.of(table.getSelectionIndices()).sorted().mapToObj(rows::get).toList();
  }

  /** The pixels in which no column is cut. */
  public int leastWidth() {
    return IntStream.of(widths).sum();
  }

  /** Called whenever the selected rows may have changed. */
  public void onSelection(Runnable listener) {
    onSelection = listener;
  }

  /** Adds the action to the context menu; and runs it for a workbench command, unless null. */
  public void offer(IAction action, String commandId) {
    menu.add(action);
    if (commandId != null) {
      commands.handle(commandId, action::run);
    }
  }

  /** Drops the header, and lets one click edit a value. */
  public void actAsPropertyList() {
    table.setHeaderVisible(false);
    cursor.editOnClick();
  }

  /** Asks for the rows again, now or when it is next shown. */
  public void refresh() {
    stale = true;
    if (isVisible()) {
      reload();
    }
  }

  /** Makes up for changes that came while it was hidden. */
  public void catchUp() {
    if (stale && !isDisposed()) {
      reload();
    }
  }

  @Override
  public void changed(Set<DocumentPart> aspects) {
    refresh();
  }

  @Override
  public void selected(Object source) {
    if (source != this && !stale) {
      takeSelection();
    }
  }

  private void reload() {
    stale = false;
    List<R> latest = List.copyOf(model.rows().get());
    if (!latest.equals(rows)) {
      viewer.cancelEditing();
      rows.clear();
      rows.addAll(latest);
    }
    viewer.refresh();
    fitColumns();
    takeSelection();
  }

  private void takeSelection() {
    if (model.item() != null) {
      Set<Object> items = new HashSet<>(document.selection());
      int[] indices =
          IntStream.range(0, rows.size())
              .filter(index -> items.contains(model.item().apply(rows.get(index))))
              .toArray();
      if (!Arrays.equals(indices, table.getSelectionIndices())) {
        table.setSelection(indices);
      }
    }
    onSelection.run();
  }

  private void shareSelection() {
    if (model.item() != null) {
      document.select(
          selectedRows().stream().map(model.item()).filter(Objects::nonNull).toList(), this);
    }
    onSelection.run();
  }

  private void fitColumns() {
    GC gc = new GC(table);
    int[] least =
        model.columns().stream()
            .mapToInt(
                column -> ColumnWidths.least(model, column, rows, text -> gc.stringExtent(text).x))
            .toArray();
    gc.dispose();
    if (!Arrays.equals(least, widths)) {
      for (int index = 0; index < least.length; index++) {
        widths[index] = least[index];
        layout.setColumnData(
            table.getColumn(index), new ColumnWeightData(least[index], least[index]));
      }
      layout();
    }
  }

  private void add(Column<R> column) {
    TableViewerColumn shown = new TableViewerColumn(viewer, SWT.NONE);
    shown.getColumn().setText(column.title());
    shown.getColumn().setToolTipText(column.hint());

    shown.setEditingSupport(new CellEditing<>(viewer, document, column));
    shown.setLabelProvider(
        new StyledCellLabelProvider() {
          @Override
          public void update(ViewerCell cell) {
            R row = CellEditing.row(cell.getElement());
            if (!stale) {
              boolean fixed = column != model.columns().get(0) && !column.isEditable(row);
              cell.setText(column.text(row));
              cell.setForeground(
                  fixed || column.isFaint(row) ? Styles.on(table, Styles.MUTED) : null);
            }
          }
        });
  }

  private void paintSwatch(Event event) {
    if (!stale && event.item.getData() != null) {
      Integer colour =
          model.columns().get(event.index).swatch(CellEditing.row(event.item.getData()));
      if (colour != null) {
        Rectangle cell = event.gc.getClipping();
        event.gc.setBackground(Styles.colour(colour));
        event.gc.fillRoundRectangle(
            cell.x + cell.width - SWATCH - 4,
            event.y + (event.height - SWATCH) / 2,
            SWATCH,
            SWATCH,
            4,
            4);
      }
    }
  }

  private void offerClipboard() {
    offer(Actions.of("Copy Rows\tCtrl+C", null, this::copy), IWorkbenchCommandConstants.EDIT_COPY);
    offer(Actions.of("Paste\tCtrl+V", null, this::paste), IWorkbenchCommandConstants.EDIT_PASTE);
    if (model.adder() != null) {
      offer(Actions.of("Paste as New Rows", null, () -> paste(rows.size(), 0)), null);
    }
    menu.add(new Separator());
    commands.handle(
        IWorkbenchCommandConstants.EDIT_SELECT_ALL,
        () -> {
          table.selectAll();
          shareSelection();
        });
    table.setMenu(menu.createContextMenu(table));
  }

  /** With the headers, so that the rows find their way back from a spreadsheet. */
  private void copy() {
    List<List<String>> cells = new ArrayList<>();
    cells.add(model.columns().stream().map(Column::title).toList());
    for (R row : selectedRows()) {
      cells.add(model.columns().stream().map(column -> column.text(row)).toList());
    }
    TextClipboard.put(Cells.format(cells));
  }

  private void paste() {
    int[] selected = IntStream.of(table.getSelectionIndices()).sorted().toArray();
    Cells cells = Cells.parse(TextClipboard.get());
    if (selected.length == 0) {
      paste(model.adder() == null ? 0 : rows.size(), 0);
    } else if (cells.isSingle()) {
      document.edit(
          "Paste",
          () -> IntStream.of(selected).forEach(row -> cells.paste(model, row, cursor.column())));
    } else {
      paste(selected[0], cursor.column());
    }
  }

  private void paste(int row, int column) {
    document.edit("Paste", () -> Cells.parse(TextClipboard.get()).paste(model, row, column));
  }
}
