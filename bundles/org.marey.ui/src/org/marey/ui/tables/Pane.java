package org.marey.ui.tables;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.marey.ui.document.PlanDocument;
import org.marey.ui.sheet.Sheet;
import org.marey.ui.sheet.SheetModel;
import org.marey.ui.widgets.Actions;
import org.marey.ui.widgets.Icon;
import org.marey.ui.widgets.Styles;

/** Frames a sheet with its title and buttons above, and a line of help below. */
final class Pane<R> {
  private static final int HEAD_HEIGHT = 34;

  final Sheet<R> sheet;
  private final Label title;
  private final ToolBarManager buttons = new ToolBarManager(SWT.FLAT | SWT.RIGHT);
  private final List<Action> needingRows = new ArrayList<>();

  Pane(Composite parent, PlanDocument document, SheetModel<R> model, String help) {
    Composite pane = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(pane);
    title = new Label(pane, SWT.NONE);
    title.setFont(Styles.font(0, SWT.BOLD));
    GridDataFactory.swtDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .indent(8, 0)
        .applyTo(title);
    GridDataFactory.swtDefaults()
        .hint(SWT.DEFAULT, HEAD_HEIGHT)
        .applyTo(buttons.createControl(pane));
    sheet = new Sheet<>(pane, document, model);
    GridDataFactory.fillDefaults().grab(true, true).span(2, 1).applyTo(sheet);
    Label hint = Styles.label(pane, help, Styles.MUTED, Styles.font(-1, SWT.NORMAL));
    GridDataFactory.fillDefaults().span(2, 1).indent(8, 3).hint(100, SWT.DEFAULT).applyTo(hint);
  }

  void setTitle(String text) {
    title.setText(Styles.literal(text));
  }

  /** Always enabled. */
  void button(String text, Icon icon, Runnable work) {
    add(Actions.of(text, icon, work), null, true);
  }

  /** Enabled while rows are selected. The command may be null. */
  void rowButton(String text, Icon icon, String commandId, Runnable work) {
    Action action = Actions.of(text, icon, work);
    needingRows.add(action);
    add(action, commandId, buttons.getSize() == 0 && commandId == null);
  }

  void updateButtons() {
    needingRows.forEach(action -> action.setEnabled(!sheet.selectedRows().isEmpty()));
  }

  private void add(Action action, String commandId, boolean labelled) {
    ActionContributionItem item = new ActionContributionItem(action);
    item.setMode(labelled ? ActionContributionItem.MODE_FORCE_TEXT : 0);
    buttons.add(item);
    buttons.update(true);
    sheet.offer(action, commandId);
  }
}
