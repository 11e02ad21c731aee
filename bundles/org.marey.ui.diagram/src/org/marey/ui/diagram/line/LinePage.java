package org.marey.ui.diagram.line;

import java.util.List;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.gef.palette.CreationToolEntry;
import org.eclipse.gef.palette.PaletteGroup;
import org.eclipse.gef.palette.PaletteRoot;
import org.eclipse.gef.ui.parts.GraphicalViewerKeyHandler;
import org.eclipse.gef.ui.parts.ScrollingGraphicalViewer;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.marey.model.Station;
import org.marey.planning.edits.StationEdits;
import org.marey.ui.diagram.page.ConditionalAction;
import org.marey.ui.diagram.page.GraphicalPage;
import org.marey.ui.diagram.page.Icons;
import org.marey.ui.diagram.page.ToolTemplate;
import org.marey.ui.widgets.Styles;

/** Shows and edits one line's stations and their tracks as a schematic. */
public final class LinePage extends GraphicalPage {
  private final GraphicalViewer viewer = new ScrollingGraphicalViewer();
  private final ConditionalAction add =
      new ConditionalAction("Add Station", this::add)
          .with("station", "Add a station after the selected one, or at the end");
  private final ConditionalAction rename =
      new ConditionalAction("Rename", this::isOneSelected, () -> type(StationField.NAME))
          .with("rename", "Rename the selected station (F2)");
  private final ConditionalAction remove =
      new ConditionalAction("Remove", () -> !selected().isEmpty(), this::remove)
          .with("remove", "Remove the selected stations (Delete)");

  @Override
  protected GraphicalViewer createViewer(Composite parent) {
    viewer.createControl(parent);
    viewer.setKeyHandler(new GraphicalViewerKeyHandler(viewer));
    viewer.setContents(new LinePart(document(), this::insert));
    bind(viewer.getControl(), IWorkbenchCommandConstants.EDIT_DELETE, remove);
    bind(viewer.getControl(), IWorkbenchCommandConstants.FILE_RENAME, rename);
    return viewer;
  }

  @Override
  protected void fillBar(Composite bar) {
    addButtons(bar, true, add, rename, remove);
    Label hint = new Label(bar, SWT.NONE);
    hint.setText("Double-click a value to edit. Click a pattern to stop or pass.");
    hint.setForeground(Styles.on(bar, Styles.MUTED));
    GridDataFactory.swtDefaults().align(SWT.END, SWT.CENTER).grab(true, false).applyTo(hint);
  }

  @Override
  protected void fillPalette(PaletteRoot palette, PaletteGroup tools) {
    ImageDescriptor icon = Icons.named("station");
    tools.add(
        new CreationToolEntry(
            "Station",
            "Then click where it is to lie",
            new ToolTemplate(Station.class),
            icon,
            icon));
  }

  @Override
  protected void fillMenu(IMenuManager menu) {
    menu.add(add);
    menu.add(remove.refreshed());
    menu.add(new Separator());
    menu.add(rename.refreshed());
    for (StationField field :
        List.of(StationField.KM, StationField.TRACKS, StationField.SHARED, StationField.HEADWAY)) {
      menu.add(
          new ConditionalAction(field.edit, this::isOneSelected, () -> type(field)).refreshed());
    }
    menu.add(new Separator());
    menu.add(new ConditionalAction("Move Up", () -> canMove(-1), () -> move(-1)).refreshed());
    menu.add(new ConditionalAction("Move Down", () -> canMove(1), () -> move(1)).refreshed());
  }

  @Override
  protected void refresh() {
    viewer.getContents().refresh();
  }

  @Override
  public void selected(Object source) {
    super.selected(source);
    if (source != this && isOneSelected() && part() != null) {
      viewer.flush();
      viewer.reveal(part());
    }
  }

  private void add() {
    int index = selected().isEmpty() ? stations().size() : index() + 1;
    document().edit("Add Station", () -> insert(index));
  }

  /** A new station is selected, and its name is ready to be typed over. */
  private void insert(int index) {
    document().select(List.of(StationEdits.insert(document().line(), index)), null);
    viewer.getControl().getDisplay().asyncExec(rename::run);
  }

  private void remove() {
    List<Station> stations = selected();
    document()
        .edit(
            stations.size() == 1 ? "Remove " + stations.get(0).getName() : "Remove Stations",
            () -> stations.forEach(StationEdits::remove));
  }

  private boolean canMove(int way) {
    return isOneSelected() && index() + way >= 0 && index() + way < stations().size();
  }

  private void move(int way) {
    Station station = selected().get(0);
    int index = index() + way;
    document().edit("Move " + station.getName(), () -> StationEdits.move(station, index));
  }

  private void type(StationField field) {
    if (!viewer.getControl().isDisposed() && part() != null) {
      part().type(field);
    }
  }

  private boolean isOneSelected() {
    return selected().size() == 1;
  }

  private StationPart part() {
    return (StationPart) viewer.getEditPartRegistry().get(selected().get(0));
  }

  private int index() {
    return stations().indexOf(selected().get(0));
  }

  private List<Station> stations() {
    return document().line().getStations();
  }

  private List<Station> selected() {
    return document().selection(Station.class).stream().filter(stations()::contains).toList();
  }
}
