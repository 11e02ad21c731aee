package org.marey.ui.diagram.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.eclipse.gef.EditDomain;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.gef.palette.PaletteGroup;
import org.eclipse.gef.palette.PaletteRoot;
import org.eclipse.gef.palette.SelectionToolEntry;
import org.eclipse.gef.palette.ToolEntry;
import org.eclipse.gef.ui.palette.PaletteViewerProvider;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.marey.ui.document.DocumentListener;
import org.marey.ui.document.DocumentPart;
import org.marey.ui.editor.DocumentPage;
import org.marey.ui.widgets.FocusCommands;

/**
 * Makes a GEF viewer a page of the plan editor, with a bar above it. It shares the document's undo
 * stack and selection, and catches up with the plan only while it can be seen.
 */
public abstract class GraphicalPage extends DocumentPage implements DocumentListener {
  private static final int PALETTE_WIDTH = 150;

  private final List<ConditionalAction> actions = new ArrayList<>();
  private FocusCommands commands;
  private EditDomain domain;
  private GraphicalViewer viewer;
  private Control paletteControl;
  private Composite page;
  private boolean stale = true;
  private boolean following;

  /** With its control, its contents and its key handler. */
  protected abstract GraphicalViewer createViewer(Composite parent);

  /** Each child takes a column. */
  protected abstract void fillBar(Composite bar);

  /** Each time the context menu opens. */
  protected abstract void fillMenu(IMenuManager menu);

  /** Makes the edit parts show the document as it is now. */
  protected abstract void refresh();

  /** Adds the tools beyond the pointer; a page without any has no palette. */
  protected void fillPalette(PaletteRoot palette, PaletteGroup tools) {}

  @Override
  public void createPartControl(Composite parent) {
    domain = new OrderedGestureDomain(this);
    domain.setCommandStack(document().commandStack());
    page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(page);
    Composite bar = new Composite(page, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
    GridDataFactory.fillDefaults().applyTo(new Label(page, SWT.SEPARATOR | SWT.HORIZONTAL));
    GridDataFactory.fillDefaults().grab(true, true).applyTo(createBody());
    fillBar(bar);
    GridLayoutFactory.fillDefaults()
        .numColumns(bar.getChildren().length)
        .margins(6, 0)
        .spacing(4, 0)
        .applyTo(bar);

    domain.addViewer(viewer);
    MenuManager menu = new MenuManager();
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(this::fillMenu);
    menu.addMenuListener(shown -> QuestionMenu.addTo(shown, document()));
    viewer.setContextMenu(menu);
    viewer.addSelectionChangedListener(event -> publishSelection());
    viewer.getControl().addListener(SWT.Paint, event -> catchUp());
    document().addListener(this);
  }

  @Override
  public void changed(Set<DocumentPart> aspects) {
    if (!aspects.equals(Set.of(DocumentPart.FILE))) {
      outdate();
    }
  }

  @Override
  public void selected(Object source) {
    if (!stale) {
      if (source != this) {
        followSelection();
      }
      refreshActions();
    }
  }

  @Override
  public void setFocus() {
    catchUp();
    viewer.getControl().setFocus();
  }

  @Override
  public <T> T getAdapter(Class<T> kind) {
    return kind == GraphicalViewer.class ? kind.cast(viewer) : super.getAdapter(kind);
  }

  @Override
  public void dispose() {
    document().removeListener(this);
    domain.setActiveTool(null);
    super.dispose();
  }

  /** Refreshes now if the page is seen, and else when it next is. */
  protected final void outdate() {
    stale = true;
    if (!viewer.getControl().isDisposed() && viewer.getControl().isVisible()) {
      catchUp();
    }
  }

  /** Refreshes if anything has changed. */
  protected final void catchUp() {
    if (stale) {
      stale = false;
      quietly(this::refresh);
      followSelection();
      refreshActions();
    }
  }

  /** Lets the action handle a command of the workbench while the viewer has the focus. */
  protected final void bind(Control control, String command, ConditionalAction action) {
    if (commands == null) {
      commands = new FocusCommands(control);
      control.addListener(SWT.FocusIn, event -> refreshActions());
    }
    action.setActionDefinitionId(command);
    actions.add(action);
    commands.handle(command, action);
  }

  /** Adds buttons to the bar. */
  protected final void addButtons(Composite bar, boolean withText, ConditionalAction... buttons) {
    ToolBarManager tools = new ToolBarManager(SWT.FLAT | SWT.RIGHT);
    for (ConditionalAction action : buttons) {
      ActionContributionItem item = new ActionContributionItem(action);
      item.setMode(withText ? ActionContributionItem.MODE_FORCE_TEXT : 0);
      tools.add(item);
      actions.add(action);
    }
    tools.createControl(bar);
  }

  /** Gives the palette its room beside the viewer, or takes that away. */
  protected final void showPalette(boolean shown) {
    paletteControl.setVisible(shown);
    ((GridData) paletteControl.getLayoutData()).exclude = !shown;
    paletteControl.getParent().layout();
    domain.loadDefaultTool();
  }

  private Control createBody() {
    PaletteRoot palette = new PaletteRoot();
    PaletteGroup tools = new PaletteGroup("Tools");
    ToolEntry pointer = new SelectionToolEntry("Select", "Select, drag and pan");
    pointer.setSmallIcon(Icons.named("select"));
    pointer.setLargeIcon(Icons.named("select"));
    tools.add(pointer);
    palette.add(tools);
    palette.setDefaultEntry(pointer);
    fillPalette(palette, tools);
    if (tools.getChildren().size() == 1) {
      viewer = createViewer(page);
      return viewer.getControl();
    }
    domain.setPaletteRoot(palette);
    Composite body = new Composite(page, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(1, 0).applyTo(body);
    viewer = createViewer(body);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(viewer.getControl());
    paletteControl = new PaletteViewerProvider(domain).createPaletteViewer(body).getControl();
    GridDataFactory.fillDefaults().hint(PALETTE_WIDTH, 0).applyTo(paletteControl);
    return body;
  }

  private void refreshActions() {
    actions.forEach(ConditionalAction::refreshed);
  }

  private void publishSelection() {
    if (!following) {
      List<?> parts = viewer.getSelectedEditParts();
      document().select(parts.stream().map(part -> ((EditPart) part).getModel()).toList(), this);
    }
  }

  private void followSelection() {
    List<EditPart> parts =
        document().selection().stream()
            .map(item -> (EditPart) viewer.getEditPartRegistry().get(item))
            .filter(Objects::nonNull)
            .filter(part -> part != viewer.getContents())
            .toList();
    if (!parts.equals(viewer.getSelectedEditParts())) {
      quietly(() -> viewer.setSelection(new StructuredSelection(parts)));
    }
  }

  private void quietly(Runnable change) {
    following = true;
    try {
      change.run();
    } finally {
      following = false;
    }
  }
}
