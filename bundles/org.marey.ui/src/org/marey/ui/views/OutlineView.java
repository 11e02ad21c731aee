package org.marey.ui.views;

import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.StyledCellLabelProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.marey.model.Line;
import org.marey.model.Series;
import org.marey.model.Station;
import org.marey.model.StoppingPattern;
import org.marey.model.Timetable;
import org.marey.ui.document.DiagramPlace;
import org.marey.ui.document.DocumentPart;
import org.marey.ui.document.TrainRef;
import org.marey.ui.editor.DocumentView;
import org.marey.ui.editor.PlanEditors;
import org.marey.ui.tables.SelectionEdits;
import org.marey.ui.widgets.Actions;
import org.marey.ui.widgets.FocusCommands;
import org.marey.ui.widgets.Icon;

/** Shows the plan's lines and timetables as a tree. */
public final class OutlineView extends DocumentView {
  /** As in plugin.xml. */
  public static final String ID = "org.marey.ui.outline";

  private final PlanTree tree = new PlanTree(this::document);
  private TreeViewer viewer;

  @Override
  protected void createContents(Composite parent) {
    viewer = new TreeViewer(parent, SWT.MULTI);
    viewer.setUseHashlookup(true);
    viewer.setContentProvider(tree);
    viewer.setLabelProvider(
        new StyledCellLabelProvider() {
          @Override
          public void update(ViewerCell cell) {
            StyledString label = tree.label(cell.getElement());
            cell.setText(label.getString());
            cell.setStyleRanges(label.getStyleRanges());
            cell.setImage(tree.icon(cell.getElement()).image());
          }
        });
    viewer.getTree().addListener(SWT.Selection, event -> share());
    viewer.addDoubleClickListener(event -> open(viewer.getStructuredSelection().getFirstElement()));
    MenuManager menu = new MenuManager();
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(this::fill);
    viewer.getTree().setMenu(menu.createContextMenu(viewer.getTree()));
    FocusCommands commands = new FocusCommands(viewer.getTree());
    commands.handle(IWorkbenchCommandConstants.EDIT_DELETE, this::delete);
    commands.handle(IWorkbenchCommandConstants.FILE_RENAME, this::rename);
  }

  @Override
  protected void documentSwitched() {
    // The viewer would look for its old selection in the new plan.
    viewer.getTree().deselectAll();
    viewer.setInput(document() == null ? null : document().plan());
    if (document() != null) {
      viewer.expandToLevel(document().line(), 1);
      viewer.expandToLevel(new PlanTree.Group(document().plan(), Icon.TIMETABLE), 1);
      selected(null);
    }
  }

  @Override
  public void changed(Set<DocumentPart> aspects) {
    if (aspects.contains(DocumentPart.PLAN)) {
      viewer.refresh();
      viewer.setExpandedState(new PlanTree.Group(document().plan(), Icon.TIMETABLE), true);
    }
    if (aspects.contains(DocumentPart.LINE)) {
      viewer.expandToLevel(document().line(), 1);
    }
  }

  @Override
  public void selected(Object source) {
    if (source != this) {
      viewer.setSelection(new StructuredSelection(document().selection()), true);
    }
  }

  @Override
  public void setFocus() {
    viewer.getTree().setFocus();
  }

  private List<Object> items() {
    return viewer.getStructuredSelection().stream()
        .filter(node -> !(node instanceof PlanTree.Group))
        .map(Object.class::cast)
        .toList();
  }

  private void share() {
    List<Object> items = items();
    Object node = viewer.getStructuredSelection().getFirstElement();
    if (node instanceof Timetable timetable) {
      document().showTimetable(timetable);
    }
    while (node != null && !(node instanceof Line)) {
      node = tree.getParent(node);
    }
    if (node instanceof Line line) {
      document().showLine(line);
    }
    document().select(items, this);
  }

  private void open(Object node) {
    if (node instanceof TrainRef train) {
      document().reveal(DiagramPlace.of(train));
    } else if (node instanceof Station station) {
      document().reveal(new DiagramPlace(null, station.getName(), null));
    } else if (node instanceof StoppingPattern || node instanceof Series) {
      String page = node instanceof Series ? "org.marey.ui.series" : "org.marey.ui.patterns";
      PlanEditors.activeEditor().ifPresent(editor -> editor.showPage(page));
    } else if (node instanceof PlanTree.Group || node instanceof EObject) {
      viewer.setExpandedState(node, !viewer.getExpandedState(node));
    }
  }

  private void fill(IMenuManager menu) {
    List<Object> items = items();
    Action rename = Actions.of("Rename…\tF2", null, this::rename);
    rename.setEnabled(items.size() == 1);
    Action duplicate =
        Actions.of("Duplicate", Icon.DUPLICATE, () -> SelectionEdits.duplicate(document(), items));
    duplicate.setEnabled(!items.isEmpty() && items.stream().allMatch(SelectionEdits::canDuplicate));
    Action delete = Actions.of("Delete\tDelete", Icon.DELETE, this::delete);
    delete.setEnabled(!items.isEmpty());
    List.of(rename, duplicate, delete).forEach(menu::add);
  }

  private void rename() {
    items().stream().findFirst().ifPresent(item -> SelectionEdits.rename(document(), item));
  }

  private void delete() {
    if (document() != null) {
      SelectionEdits.delete(document(), items());
    }
  }
}
