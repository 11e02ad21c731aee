package org.marey.ui.diagram.chart;

import java.util.Collections;
import java.util.List;
import org.eclipse.gef.EditPolicy;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.gef.ui.parts.GraphicalViewerImpl;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.marey.diagram.Chart;
import org.marey.diagram.draw.Box;
import org.marey.diagram.traffic.ChartRoute;
import org.marey.diagram.traffic.Traffic;
import org.marey.diagram.traffic.TrainPath;
import org.marey.model.Station;
import org.marey.solver.snapshot.Direction;
import org.marey.ui.diagram.change.Snapping;
import org.marey.ui.diagram.overlay.Overlay;
import org.marey.ui.diagram.page.ConditionalAction;
import org.marey.ui.diagram.page.GraphicalPage;
import org.marey.ui.diagram.parts.ChartPart;
import org.marey.ui.diagram.parts.ChartRoot;
import org.marey.ui.diagram.parts.Tooltips;
import org.marey.ui.diagram.scene.ChartScene;
import org.marey.ui.document.DiagramChoice;
import org.marey.ui.document.DiagramPlace;
import org.marey.ui.widgets.DropDowns;

/**
 * The diagram and the tracks page both extend this, which gives them navigation, selection and the
 * trains' menu.
 */
abstract class ChartPage extends GraphicalPage {
  private static final double BUTTON_ZOOM = 1.5;

  private ChartScene scene;
  private Canvas canvas;
  private ChartPart contents;
  private TrainActions actions;
  private Combo directions;
  private List<Station> framed = List.of();
  private DiagramPlace wanted;
  private Point menuPoint;

  abstract Chart chart(Traffic traffic);

  abstract EditPolicy dragPolicy();

  /** What the vertical axis is called. */
  abstract String axisName();

  abstract String emptyHint();

  /** Adds the buttons that only one of the charts has. */
  void addOwnButtons(Composite bar) {}

  @Override
  protected GraphicalViewer createViewer(Composite parent) {
    scene = new ChartScene(document(), this::chart);
    actions = new TrainActions(scene, this::pointerTime);
    canvas =
        new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND | SWT.H_SCROLL | SWT.V_SCROLL);
    canvas.addListener(SWT.Paint, event -> frame());
    GraphicalViewer viewer = new GraphicalViewerImpl();
    viewer.setRootEditPart(new ChartRoot());
    viewer.setControl(canvas);
    viewer.setKeyHandler(new ChartKeys(scene, actions));
    contents = new ChartPart(scene, dragPolicy(), this::emptyHint);
    viewer.setContents(contents);
    Scrolling.install(canvas, scene.viewport());
    Tooltips.install(viewer, scene);

    canvas.addListener(SWT.MenuDetect, event -> menuPoint = canvas.toControl(event.x, event.y));
    canvas.addListener(SWT.MouseMove, event -> menuPoint = null);
    Overlay.of(document()).addListener(this::outdate);
    DiagramChoice.of(document()).addListener(this::outdate);
    bind(canvas, IWorkbenchCommandConstants.EDIT_COPY, actions.copy);
    bind(canvas, IWorkbenchCommandConstants.EDIT_CUT, actions.cut);
    bind(canvas, IWorkbenchCommandConstants.EDIT_PASTE, actions.paste);
    bind(canvas, IWorkbenchCommandConstants.EDIT_DELETE, actions.delete);
    bind(canvas, IWorkbenchCommandConstants.EDIT_SELECT_ALL, actions.selectAll);
    return viewer;
  }

  @Override
  protected void fillBar(Composite bar) {
    ViewMenus menus = new ViewMenus(scene);
    addButtons(bar, true, menus.route(bar), menus.view(bar));
    directions = selector(bar, "Which direction to show");
    addZoom(bar, "Time", true);
    addZoom(bar, axisName(), false);
    ConditionalAction fit =
        new ConditionalAction("Fit", () -> ViewportFraming.fit(scene))
            .with("fit", "Show all trains and stations (0)");
    addButtons(bar, true, fit, actions.next, actions.pin);
    addOwnButtons(bar);
    TrainFinder finder = new TrainFinder(bar, scene, canvas, this::revealed);
    bind(
        canvas,
        IWorkbenchCommandConstants.EDIT_FIND_AND_REPLACE,
        new ConditionalAction("Find", finder::focus));
  }

  @Override
  protected void fillMenu(IMenuManager menu) {
    actions.fill(menu);
  }

  @Override
  protected void refresh() {
    ChartRoute route = DiagramChoice.of(document()).route();
    List<Station> stations = route.stations();
    offer(
        directions,
        "Both directions",
        "To " + stations.get(stations.size() - 1).getName(),
        "To " + stations.get(0).getName());
    int choice = directions.getSelectionIndex();
    contents.refresh(
        () -> scene.refresh(route, choice == 0 ? null : Direction.values()[choice - 1]));
  }

  @Override
  public void selected(Object source) {
    super.selected(source);
    boolean elsewhere = source != this && source != scene && source != document();
    if (elsewhere && scene.isReady() && canvas.isVisible()) {
      List<TrainPath> paths = scene.selected();
      Box plot = scene.view().plot();
      if (!paths.isEmpty()
          && paths.stream().noneMatch(path -> scene.chart().touches(scene.view(), path, plot))) {
        ViewportFraming.reveal(scene, DiagramPlace.of(scene.ref(paths.get(0))));
      }
    }
  }

  @Override
  public void revealed(DiagramPlace place) {

    if (place.train() != null && directions.getSelectionIndex() > 0) {
      catchUp();
      if (scene.path(place.train()) == null) {
        directions.select(0);
        outdate();
      }
    }
    wanted = place;
    canvas.redraw();
  }

  /** A choice in the bar that changes what the chart shows. */
  final Combo selector(Composite bar, String tip) {
    Combo combo = new Combo(bar, SWT.READ_ONLY);
    combo.setToolTipText(tip);
    GridDataFactory.swtDefaults().hint(150, SWT.DEFAULT).applyTo(combo);
    combo.addListener(SWT.Selection, event -> outdate());
    return combo;
  }

  /** Keeps the choice by its position. */
  static void offer(Combo combo, String... items) {
    int choice = combo.getSelectionIndex();
    DropDowns.refill(combo, items);
    combo.select(choice > 0 && choice < items.length ? choice : 0);
  }

  final ChartScene scene() {
    return scene;
  }

  /** Waits for a paint, since only then is the size of the canvas final. */
  private void frame() {
    catchUp();
    if (!scene.viewport().hasRoom()) {
      return;
    }
    List<Station> stations = scene.everything().route().stations();
    if (Collections.disjoint(framed, stations)) {
      ViewportFraming.open(scene);
    } else if (framed.get(0) != stations.get(0)
        || framed.get(framed.size() - 1) != stations.get(stations.size() - 1)) {
      // Another route through some of the same stations is seen at the same times.
      ViewportFraming.showPlaces(scene);
    }
    framed = stations;
    if (wanted != null) {
      ViewportFraming.reveal(scene, wanted);
      wanted = null;
    }
  }

  private void addZoom(Composite bar, String axis, boolean time) {
    Label label = new Label(bar, SWT.NONE);
    label.setText(axis);
    GridDataFactory.swtDefaults().indent(6, 0).applyTo(label);
    String keys = time ? " (Ctrl+wheel)" : " (Ctrl+Shift+wheel)";
    addButtons(
        bar,
        false,
        new ConditionalAction("Zoom out", () -> zoom(time, 1 / BUTTON_ZOOM))
            .with("zoom-out", axis + ": zoom out" + keys),
        new ConditionalAction("Zoom in", () -> zoom(time, BUTTON_ZOOM))
            .with("zoom-in", axis + ": zoom in" + keys));
  }

  private void zoom(boolean time, double factor) {
    Box plot = scene.view().plot();
    if (time) {
      scene.viewport().zoomTime(factor, plot.x() + plot.width() / 2);
    } else {
      scene.viewport().zoomPlaces(factor, plot.y() + plot.height() / 2);
    }
  }

  private Integer pointerTime() {
    Point pointer =
        menuPoint != null ? menuPoint : canvas.toControl(canvas.getDisplay().getCursorLocation());
    return scene.view().plot().contains(pointer.x, pointer.y)
        ? Snapping.round(scene.view(), scene.view().time().value(pointer.x))
        : null;
  }
}
