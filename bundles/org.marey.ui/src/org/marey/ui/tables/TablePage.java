package org.marey.ui.tables;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.marey.ui.editor.PlanPage;
import org.marey.ui.sheet.SheetModel;
import org.marey.ui.widgets.Icon;

/**
 * A page that extends this has a table of the plan's parts, and perhaps a second one with the
 * details of the selected part.
 */
abstract class TablePage<R> extends PlanPage {
  /** In percent of the page. */
  private static final int WIDEST_DETAILS = 66;

  /** The pixels of the sash and of a table's frame. */
  private static final int SLACK = 12;

  private SashForm sash;
  private SheetModel<R> model;
  private Pane<R> main;
  private Pane<?> details;
  private Function<R, String> detailTitle;
  private R current;
  private int detailShare;

  /** Calls {@link #addMain}, and then perhaps {@link #addDetails}. */
  abstract void createTables();

  /** Whether the details are beside the main table, or below it. */
  int orientation() {
    return SWT.HORIZONTAL;
  }

  /** The row to which something that is selected elsewhere belongs, such as a train's series. */
  Optional<R> owner() {
    return Optional.empty();
  }

  @Override
  protected final void createContents(Composite page) {
    sash = new SashForm(page, orientation());
    sash.setSashWidth(6);
    createTables();
    main.rowButton(
        "Delete",
        Icon.DELETE,
        IWorkbenchCommandConstants.EDIT_DELETE,
        () -> SelectionEdits.delete(document(), items()));
    main.sheet.onSelection(this::follow);
    follow();
    sash.addListener(SWT.Resize, event -> fitDetails());
  }

  @Override
  protected final void catchUp() {
    main.sheet.catchUp();
    if (details != null) {
      details.sheet.catchUp();
    }
  }

  @Override
  protected final void focus() {
    main.sheet.setFocus();
  }

  final Pane<R> addMain(String title, String noun, SheetModel<R> rows, String help) {
    model = rows;
    main = new Pane<>(sash, document(), rows, help);
    main.setTitle(title);
    offerAdding(noun, rows.adder());
    return main;
  }

  /** The maker runs inside a command, and its row becomes the selection. */
  final void offerAdding(String noun, Supplier<R> maker) {
    main.button("Add " + noun, Icon.ADD, () -> add("Add " + noun, maker));
  }

  final void offerDuplicate() {
    main.rowButton(
        "Duplicate", Icon.DUPLICATE, null, () -> SelectionEdits.duplicate(document(), items()));
  }

  /** The share of the page is in percent. Beside the main table, they get more if they need it. */
  final <D> Pane<D> addDetails(
      Function<R, String> title, int share, SheetModel<D> rows, String help) {
    Pane<D> pane = new Pane<>(sash, document(), rows, help);
    details = pane;
    detailTitle = title;
    detailShare = share;
    sash.setWeights(100 - share, share);
    pane.sheet.onSelection(pane::updateButtons);
    return pane;
  }

  /** Gives so many percent of the page to a control of the caller's own. */
  final void addChart(int share, Consumer<Composite> maker) {
    maker.accept(sash);
    sash.setWeights(100 - share, share);
  }

  /** The part whose details are shown; null if there is none. */
  final R current() {
    return current != null && model.rows().get().contains(current) ? current : null;
  }

  private void fitDetails() {
    int width = sash.getSize().x;
    if (details != null && orientation() == SWT.HORIZONTAL && width > 0) {
      int needed = 100 * (details.sheet.leastWidth() + SLACK) / width + 1;
      int share = Math.max(detailShare, Math.min(WIDEST_DETAILS, needed));
      sash.setWeights(100 - share, share);
    }
  }

  private void add(String label, Supplier<R> maker) {
    document().edit(label, () -> document().select(List.of(model.item().apply(maker.get())), this));
    focus();
  }

  private List<Object> items() {
    return main.sheet.selectedRows().stream().map(model.item()).toList();
  }

  private void follow() {
    main.updateButtons();
    if (details != null) {
      List<R> rows = main.sheet.selectedRows();
      R before = current;
      current =
          !rows.isEmpty()
              ? rows.get(0)
              : owner()
                  .filter(model.rows().get()::contains)
                  .or(() -> Optional.ofNullable(current()))
                  .or(() -> model.rows().get().stream().findFirst())
                  .orElse(null);
      details.setTitle(current == null ? "" : detailTitle.apply(current));
      if (!Objects.equals(before, current)) {
        details.sheet.refresh();
      }
    }
  }
}
