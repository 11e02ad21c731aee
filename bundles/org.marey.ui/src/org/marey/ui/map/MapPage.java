package org.marey.ui.map;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import org.eclipse.draw2d.FigureCanvas;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.gef.DefaultEditDomain;
import org.eclipse.gef.EditDomain;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.gef.ui.parts.GraphicalViewerKeyHandler;
import org.eclipse.gef.ui.parts.ScrollingGraphicalViewer;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.marey.model.SectionKind;
import org.marey.model.Station;
import org.marey.model.topology.Topology;
import org.marey.ui.document.DiagramChoice;
import org.marey.ui.document.DocumentListener;
import org.marey.ui.document.DocumentPart;
import org.marey.ui.editor.PlanEditors;
import org.marey.ui.editor.PlanPage;
import org.marey.ui.widgets.FocusCommands;
import org.marey.ui.widgets.Icon;
import org.marey.ui.widgets.Styles;

/** Shows the network as a map, on which lines are drawn, joined and edited. */
public final class MapPage extends PlanPage implements DocumentListener {
  /** As in plugin.xml. */
  public static final String ID = "org.marey.ui.map";

  private static final String DIAGRAM = "org.marey.ui.diagram.timeDistance";
  private static final double ZOOM_STEP = 1.3;
  private static final String SELECT_HINT =
      "Double-click a station to edit it, or a section to make it single or double. Right-click for more. The wheel zooms.";
  private static final String DRAW_HINT =
      "Click a station, then empty ground for a new station, or another station to connect the two. Esc ends it.";

  private final ScrollingGraphicalViewer viewer = new ScrollingGraphicalViewer();
  private final List<ToolItem> tools = new ArrayList<>();
  private MapScene scene;
  private MapPart map;
  private MapEdits edits;
  private Label hint;
  private ToolItem byCoordinates;
  private boolean planChanged;
  private boolean timesChanged;
  private boolean following;

  @Override
  protected void createContents(Composite page) {
    Composite body = new Composite(page, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(body);
    ToolBar bar = new ToolBar(body, SWT.FLAT | SWT.RIGHT);
    // Without a hint, the bar would keep the map wider than a narrow page.
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(bar);
    scene = new MapScene(SectionShading.of(document()));
    scene.lay(document().plan(), true);
    scene.traffic = new MapTraffic(document().shown());
    edits = new MapEdits(document(), scene);
    map = new MapPart(scene, this::open);
    createViewer(body);
    hint = Styles.label(body, SELECT_HINT, Styles.MUTED, Styles.font(-1, SWT.NORMAL));
    GridDataFactory.fillDefaults().indent(8, 3).hint(100, SWT.DEFAULT).applyTo(hint);
    fillBar(bar);
    scene.shading.onChange(map.getFigure()::repaint);
    document().addListener(this);
  }

  @Override
  protected void catchUp() {
    if (planChanged) {
      scene.lay(document().plan(), byCoordinates.getSelection() || !byCoordinates.isEnabled());
      byCoordinates.setEnabled(scene.isLocated());
      byCoordinates.setSelection(scene.geography != null);
      following = true;
      map.refresh();
      following = false;
    }
    if (planChanged || timesChanged) {
      scene.traffic = new MapTraffic(document().shown());
      map.getFigure().repaint();
    }
    planChanged = false;
    timesChanged = false;
    followSelection();
  }

  @Override
  protected void focus() {
    viewer.getControl().setFocus();
  }

  @Override
  public void changed(Set<DocumentPart> aspects) {
    planChanged |= aspects.contains(DocumentPart.PLAN);
    timesChanged |= aspects.contains(DocumentPart.SHOWN);
    if (viewer.getControl().isVisible() && (planChanged || timesChanged)) {
      catchUp();
    }
  }

  @Override
  public void selected(Object source) {
    if (source != this && viewer.getControl().isVisible()) {
      catchUp();
    }
  }

  @Override
  public <T> T getAdapter(Class<T> kind) {
    return kind == GraphicalViewer.class && map != null
        ? kind.cast(viewer)
        : super.getAdapter(kind);
  }

  private void createViewer(Composite parent) {
    FigureCanvas canvas = (FigureCanvas) viewer.createControl(parent);
    canvas.setScrollBarVisibility(FigureCanvas.NEVER);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
    EditDomain domain = new DefaultEditDomain(this);
    domain.setCommandStack(document().commandStack());
    domain.addViewer(viewer);
    viewer.setContents(map);
    viewer.setKeyHandler(new GraphicalViewerKeyHandler(viewer));
    viewer.addSelectionChangedListener(event -> shareSelection());
    canvas.addListener(
        SWT.MouseWheel,
        event -> {
          event.doit = false;
          map.zoom(Math.pow(ZOOM_STEP, Math.signum(event.count)), new MapPoint(event.x, event.y));
        });
    canvas.addListener(SWT.MouseMove, this::showTip);
    canvas.addListener(SWT.MouseDown, event -> canvas.setToolTipText(null));
    canvas.addListener(SWT.MenuDetect, event -> canvas.setToolTipText(null));
    MenuManager menu = new MenuManager();
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(
        items ->
            new MapMenu(document(), edits, this::open)
                .fill(items, selected(Station.class), selected(MapSection.class)));
    viewer.setContextMenu(menu);
    FocusCommands commands = new FocusCommands(canvas);
    commands.handle(
        IWorkbenchCommandConstants.EDIT_DELETE, () -> edits.delete(selected(Station.class)));
    commands.handle(
        IWorkbenchCommandConstants.FILE_RENAME,
        () -> selected(Station.class).stream().findFirst().ifPresent(this::open));
  }

  /** The system's own tooltip, since Draw2d's cannot be taken down before a menu opens. */
  private void showTip(Event event) {
    String tip =
        viewer.findObjectAt(new Point(event.x, event.y)) instanceof MapItemPart part
            ? Styles.literal(part.tip())
            : null;
    if (!Objects.equals(tip, viewer.getControl().getToolTipText())) {
      viewer.getControl().setToolTipText(tip);
    }
  }

  private void fillBar(ToolBar bar) {
    addTool(bar, "Select", Icon.SELECT, SELECT_HINT, null);
    addTool(
        bar,
        "Single Track",
        Icon.SINGLE,
        DRAW_HINT,
        (from, to, pixel) -> edits.draw(SectionKind.SINGLE, from, to, pixel));
    addTool(
        bar,
        "Double Track",
        Icon.DOUBLE,
        DRAW_HINT,
        (from, to, pixel) -> edits.draw(SectionKind.DOUBLE, from, to, pixel));
    addTool(
        bar,
        "Join",
        Icon.MAP,
        "Click a station, then the station of another line that it is to become. The two are then one junction.",
        between(edits::join));
    addTool(
        bar,
        "Run Trains",
        Icon.TRAIN,
        "Click two stations for hourly trains between them, both ways.",
        between(this::addTrains));
    addTool(
        bar,
        "Route",
        Icon.PATTERN,
        "Click two stations to see the way between them in the diagram.",
        between(this::showRoute));
    tools.get(0).setSelection(true);
    addItem(bar, SWT.PUSH, "Zoom In", () -> zoom(ZOOM_STEP));
    addItem(bar, SWT.PUSH, "Zoom Out", () -> zoom(1 / ZOOM_STEP));
    addItem(bar, SWT.PUSH, "Fit", map::fit);
    byCoordinates =
        addItem(
            bar,
            SWT.CHECK,
            "By Coordinates",
            () -> {
              changed(Set.of(DocumentPart.PLAN));
              map.fit();
            });
    byCoordinates.setSelection(scene.isLocated());
    byCoordinates.setEnabled(scene.isLocated());
  }

  /** Without work, it is the tool that selects. */
  private void addTool(ToolBar bar, String name, Icon icon, String help, TwoClickTool.Work work) {
    int index = tools.size();
    ToolItem item =
        addItem(
            bar,
            SWT.CHECK,
            name,
            () -> {
              tools.forEach(tool -> tool.setSelection(tool == tools.get(index)));
              hint.setText(help);
              EditDomain domain = viewer.getEditDomain();
              domain.setActiveTool(
                  work == null
                      ? domain.getDefaultTool()
                      : new TwoClickTool(map, work, this::leaveTool));
              focus();
            });
    item.setImage(icon.image());
    tools.add(item);
    new ToolItem(bar, SWT.SEPARATOR);
  }

  private static ToolItem addItem(ToolBar bar, int style, String name, Runnable work) {
    ToolItem item = new ToolItem(bar, style);
    item.setText(name);
    item.addListener(SWT.Selection, event -> work.run());
    return item;
  }

  /** The work of a tool that needs two stations, and then gives way to selecting. */
  private TwoClickTool.Work between(BiConsumer<Station, Station> work) {
    return (from, to, pixel) -> {
      if (from == null || to == null) {
        return from;
      }
      leaveTool();
      work.accept(from, to);
      return null;
    };
  }

  private void leaveTool() {
    tools.get(0).notifyListeners(SWT.Selection, new Event());
  }

  private void addTrains(Station from, Station to) {
    if (edits.addTrains(from, to)) {
      hint.setText(
          "Trains now run every hour from 06:00. Change them on the Series and Patterns pages, and turn them on Links.");
    }
  }

  private void showRoute(Station from, Station to) {
    if (DiagramChoice.of(document()).showBetween(from, to)) {
      PlanEditors.activeEditor().ifPresent(editor -> editor.showPage(DIAGRAM));
    } else {
      hint.setText(
          Styles.literal("No track leads from " + from.getName() + " to " + to.getName() + "."));
    }
  }

  private void zoom(double factor) {
    Point middle = map.getFigure().getBounds().getCenter();
    map.zoom(factor, new MapPoint(middle.x, middle.y));
  }

  private void open(Object item) {
    if (item instanceof MapSection section) {
      edits.setKind(List.of(section), section.isSingle() ? SectionKind.DOUBLE : SectionKind.SINGLE);
    } else {
      // Later, so that the tool has ended its gesture before the dialog takes the mouse.
      viewer
          .getControl()
          .getDisplay()
          .asyncExec(
              () -> new StationDialog(getSite().getShell(), document(), (Station) item).open());
    }
  }

  private <T> List<T> selected(Class<T> kind) {
    return selectedParts().stream()
        .map(EditPart::getModel)
        .filter(kind::isInstance)
        .map(kind::cast)
        .toList();
  }

  private List<MapItemPart> selectedParts() {
    List<?> parts = viewer.getSelectedEditParts();
    return parts.stream()
        .filter(MapItemPart.class::isInstance)
        .map(MapItemPart.class::cast)
        .toList();
  }

  /** The tables then show the line of what was chosen. */
  private void shareSelection() {
    if (!following) {
      List<Station> rows = selectedParts().stream().map(MapItemPart::row).distinct().toList();
      document().select(rows, this);
      rows.stream().findFirst().map(Topology::line).ifPresent(document()::showLine);
    }
  }

  private void followSelection() {
    List<Station> rows = document().selection(Station.class);
    if (!rows.equals(selectedParts().stream().map(MapItemPart::row).distinct().toList())) {
      following = true;
      viewer.setSelection(
          new StructuredSelection(
              rows.stream()
                  .filter(scene.graph.topology::has)
                  .map(scene.graph.topology::place)
                  .distinct()
                  .map(place -> viewer.getEditPartRegistry().get(place))
                  .toList()));
      following = false;
    }
  }
}
