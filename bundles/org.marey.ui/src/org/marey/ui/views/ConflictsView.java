package org.marey.ui.views;

import java.util.List;
import java.util.Set;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ColumnPixelData;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.marey.base.Clock;
import org.marey.ui.document.DocumentPart;
import org.marey.ui.editor.DocumentView;
import org.marey.ui.widgets.Placeholder;
import org.marey.ui.widgets.Styles;

/** Says each conflict of the times on show in words, and jumps to the one that is chosen. */
public final class ConflictsView extends DocumentView {
  /** As in plugin.xml. */
  public static final String ID = "org.marey.ui.conflicts";

  private Placeholder placeholder;
  private Composite list;
  private Table table;
  private List<Conflict> conflicts = List.of();

  @Override
  protected void createContents(Composite parent) {
    placeholder = new Placeholder(parent);
    list = new Composite(placeholder, SWT.NONE);
    table = new Table(list, SWT.VIRTUAL | SWT.FULL_SELECTION | SWT.SINGLE);
    TableColumnLayout layout = new TableColumnLayout();
    layout.setColumnData(new TableColumn(table, SWT.NONE), new ColumnPixelData(76));
    layout.setColumnData(new TableColumn(table, SWT.NONE), new ColumnWeightData(1));
    list.setLayout(layout);
    table.addListener(
        SWT.SetData,
        event -> {
          // GTK also asks for rows that it is just removing.
          if (event.index >= 0 && event.index < conflicts.size()) {
            fill((TableItem) event.item, conflicts.get(event.index));
          }
        });
    table.addListener(SWT.Selection, event -> jump());
    table.addListener(SWT.DefaultSelection, event -> jump());
    table.addListener(
        SWT.MouseMove,
        event -> {
          TableItem item = table.getItem(new Point(event.x, event.y));
          String words = item == null ? "" : Styles.literal(item.getText(1));
          if (!words.equals(table.getToolTipText())) {
            table.setToolTipText(words);
          }
        });
  }

  @Override
  protected void documentSwitched() {
    conflicts = document() == null ? List.of() : Conflict.in(document().shown());
    table.deselectAll();
    table.setItemCount(conflicts.size());
    table.clearAll();
    setPartName(conflicts.isEmpty() ? "Conflicts" : "Conflicts (%,d)".formatted(conflicts.size()));
    if (conflicts.isEmpty()) {
      placeholder.say(document() == null ? "" : "No conflicts: these times break no rule.");
    } else {
      placeholder.show(list);
    }
  }

  @Override
  public void changed(Set<DocumentPart> aspects) {
    if (aspects.contains(DocumentPart.SHOWN)) {
      documentSwitched();
    }
  }

  @Override
  public void selected(Object source) {
    if (source != this) {
      table.deselectAll();
      table.clearAll();
    }
  }

  @Override
  public void setFocus() {
    placeholder.setFocus();
  }

  private void fill(TableItem item, Conflict conflict) {
    Integer time = conflict.place().time();
    String line = document().plan().getLines().size() > 1 ? conflict.line() + ": " : "";
    item.setText(new String[] {time == null ? "" : Clock.format(time), line + conflict.message()});
    boolean ofSelection = conflict.trains().stream().anyMatch(document().selection()::contains);
    item.setBackground(ofSelection ? Styles.TINT : null);
    item.setForeground(ofSelection ? Styles.INK : null);
  }

  private void jump() {
    if (table.getSelectionIndex() >= 0) {
      Conflict conflict = conflicts.get(table.getSelectionIndex());
      document()
          .select(
              conflict.trains().stream()
                  .filter(train -> document().train(train).isPresent())
                  .toList(),
              this);
      document().reveal(conflict.place());
      table.clearAll();
    }
  }
}
