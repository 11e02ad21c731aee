package org.marey.ui.diagram.scene;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.marey.diagram.Chart;
import org.marey.diagram.ChartSheet;
import org.marey.diagram.Emphasis;
import org.marey.diagram.Legend;
import org.marey.diagram.PlacedText;
import org.marey.diagram.TimeDistanceChart;
import org.marey.diagram.View;
import org.marey.diagram.draw.Colour;
import org.marey.diagram.traffic.ChartRoute;
import org.marey.diagram.traffic.Traffic;
import org.marey.diagram.traffic.TrainPath;
import org.marey.solver.snapshot.Direction;
import org.marey.solver.snapshot.Schedule;
import org.marey.ui.diagram.overlay.Overlay;
import org.marey.ui.diagram.paint.ScreenSurface;
import org.marey.ui.document.DiagramChoice;
import org.marey.ui.document.PlanDocument;
import org.marey.ui.document.TrainRef;

/** Holds what one chart page shows of its document, as the model of the page's edit parts. */
public final class ChartScene {
  /** Longer names of stations are set smaller, and then cut. */
  private static final double WIDEST_RULER = 160;

  private final PlanDocument document;
  private final Overlay overlay;
  private final Function<Traffic, Chart> charting;
  private final Viewport viewport = new Viewport();
  private final Map<TrainRef, TrainPath> paths = new LinkedHashMap<>();

  private Direction direction;
  private Traffic everything;
  private ChartSheet sheet;
  private Legend legend;
  private List<Overlay.Ghost> ghosts = List.of();
  private List<PlacedText> names;

  /** It is empty until it is first refreshed. */
  public ChartScene(PlanDocument document, Function<Traffic, Chart> charting) {
    this.document = document;
    this.charting = charting;
    overlay = Overlay.of(document);
    viewport.addListener(this::forgetView);
  }

  /** Takes up the document as it is now, in one direction or, for null, in both. */
  public void refresh(ChartRoute route, Direction only) {
    direction = only;
    everything = Traffic.of(route, document.shown().schedules());
    Chart chart = charting.apply(filtered(everything));
    Optional<Overlay.Comparison> other = overlay.comparison();
    sheet =
        new ChartSheet(
            chart,
            other.map(one -> filtered(Traffic.of(route, one.schedules()))).orElse(null),
            other.map(Overlay.Comparison::name).orElse(null));
    ghosts =
        overlay.ghosts().stream()
            .filter(
                ghost ->
                    everything.pathOf(ghost.schedule(), ghost.train(), Colour.INK).direction()
                        != null)
            .toList();
    paths.clear();
    chart.traffic().paths().forEach(path -> paths.put(ref(path), path));
    forgetView();
    viewport.hold(
        Math.min(
            chart instanceof TimeDistanceChart ? WIDEST_RULER : 1.5 * WIDEST_RULER,
            chart.rulerWidth(ScreenSurface.MEASURE)),
        everything.start(),
        everything.end(),
        chart.legibleHeight());
  }

  /** Whether it has been refreshed. */
  public boolean isReady() {
    return sheet != null;
  }

  /** What it shows. */
  public PlanDocument document() {
    return document;
  }

  /** Which part is in view. */
  public Viewport viewport() {
    return viewport;
  }

  /** That of its window. */
  public View view() {
    return viewport.view();
  }

  /** With the trains of the chosen directions. */
  public Chart chart() {
    return sheet.chart();
  }

  /** Both directions and all types, whichever are shown. */
  public Traffic everything() {
    return everything;
  }

  /** The trains of the chosen directions. */
  public List<TrainRef> trains() {
    return List.copyOf(paths.keySet());
  }

  /** Null for a train that is not shown. */
  public TrainPath path(TrainRef train) {
    return paths.get(train);
  }

  /** What the document calls the train. */
  public TrainRef ref(TrainPath path) {
    return new TrainRef(path.id().line(), path.name());
  }

  /** The selected trains that are shown. */
  public List<TrainPath> selected() {
    return document.selection(TrainRef.class).stream()
        .filter(paths::containsKey)
        .map(paths::get)
        .toList();
  }

  /** The paths on offer on this route. */
  public List<Overlay.Ghost> ghosts() {
    return ghosts;
  }

  /** The chart as it would be with these schedules. */
  Chart chartWith(List<Schedule> schedules, Set<TrainPath.Id> changed) {
    Traffic traffic = chart().traffic();
    for (Schedule schedule : schedules) {
      traffic = traffic.with(schedule, changed);
    }
    return chart().of(traffic);
  }

  List<Overlay.MarkedTime> markedTimes() {
    return overlay.markedTimes();
  }

  Emphasis emphasis(TrainPath path) {
    if (overlay.trains().isEmpty()) {
      return Emphasis.PLAIN;
    }
    return overlay.trains().contains(ref(path)) ? Emphasis.STRONG : Emphasis.FAINT;
  }

  ChartSheet sheet() {
    return sheet;
  }

  Legend legend() {
    if (legend == null) {
      legend =
          new Legend(
              chart(), view(), ghosts.isEmpty() ? sheet.comparedName() : "click to take this path");
    }
    return legend;
  }

  /** Kept while the view stays, so that a repaint of one part agrees with the rest. */
  List<PlacedText> names() {
    if (names == null) {
      List<TrainPath> named =
          chart().inView(view()).stream().filter(path -> emphasis(path) != Emphasis.FAINT).toList();
      names = chart().names(ScreenSurface.MEASURE, view(), named);
    }
    return names;
  }

  private void forgetView() {
    names = null;
    legend = null;
  }

  private Traffic filtered(Traffic traffic) {
    Traffic ofTypes = traffic.only(DiagramChoice.of(document)::shows);
    return direction == null ? ofTypes : ofTypes.only(direction);
  }
}
