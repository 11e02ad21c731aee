package org.marey.ui.document;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.marey.diagram.traffic.ChartRoute;
import org.marey.diagram.traffic.StationAxis;
import org.marey.diagram.traffic.Traffic;
import org.marey.model.Line;
import org.marey.model.Station;
import org.marey.model.StoppingPattern;
import org.marey.model.trains.PlannedCall;
import org.marey.model.trains.PlannedTrain;

/**
 * Holds which route a document's diagram shows, and how it is drawn. It follows the current line
 * until another route is chosen, and again when the line changes or the route is gone. For the UI
 * thread alone.
 */
public final class DiagramChoice {
  private final PlanDocument document;
  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
  private final Set<String> hiddenTypes = new HashSet<>();
  private Supplier<Optional<ChartRoute>> finder = Optional::empty;
  private Line line;
  private StationAxis axis;
  private boolean flipped;
  private boolean minutes = true;

  private DiagramChoice(PlanDocument document) {
    this.document = document;
  }

  /** The one choice of the document. */
  public static DiagramChoice of(PlanDocument document) {
    return document.companion(DiagramChoice.class, DiagramChoice::new);
  }

  /** Shows the route between two stations. Returns false, and changes nothing, if there is none. */
  public boolean showBetween(Station from, Station to) {
    return show(() -> holds(from) && holds(to) ? ChartRoute.between(from, to) : Optional.empty());
  }

  /** Shows the way of a pattern's trains. */
  public void showWay(StoppingPattern pattern) {
    show(() -> holds(pattern) ? Optional.of(ChartRoute.of(pattern)) : Optional.empty());
  }

  /** Shows a stretch of the route that is on show. */
  public boolean showStretch(Station from, Station to) {
    Supplier<Optional<ChartRoute>> whole = line == document.line() ? finder : Optional::empty;
    return show(
        () -> {
          ChartRoute route = whole.get().orElseGet(() -> ChartRoute.of(document.line()));
          int first = holds(from) ? route.position(from) : -1;
          int last = holds(to) ? route.position(to) : -1;
          return first < 0 || last < 0 || first == last
              ? Optional.empty()
              : Optional.of(route.cut(first, last));
        });
  }

  /** Shows the whole of the current line. */
  public void showLine() {
    finder = Optional::empty;
    tell();
  }

  /** Empty while the diagram shows the current line. */
  public Optional<ChartRoute> chosenRoute() {
    if (line != document.line()) {
      finder = Optional::empty;
    }
    return finder.get();
  }

  /** As the plan is now, on the chosen axis. */
  public ChartRoute route() {
    return chosenRoute()
        .orElseGet(() -> ChartRoute.of(document.line()))
        .spaced(axis == null ? StationAxis.KM : axis, flipped);
  }

  /** Null until the user chooses one; the screen then goes by km. */
  public StationAxis axis() {
    return axis;
  }

  /** Spaces the stations anew. */
  public void setAxis(StationAxis otherAxis) {
    axis = otherAxis;
    tell();
  }

  /** Whether the first station is at the bottom. */
  public boolean isFlipped() {
    return flipped;
  }

  /** Turns the distance axis over. */
  public void flip() {
    flipped = !flipped;
    tell();
  }

  /** Whether there are minute figures where they have room. */
  public boolean hasMinutes() {
    return minutes;
  }

  /** Turns the minute figures on or off. */
  public void toggleMinutes() {
    minutes = !minutes;
    tell();
  }

  /** Whether trains of this type are drawn. */
  public boolean shows(String type) {
    return !hiddenTypes.contains(type);
  }

  /** Hides the trains of a type, or shows them again. */
  public void toggleType(String type) {
    if (!hiddenTypes.remove(type)) {
      hiddenTypes.add(type);
    }
    tell();
  }

  /** Hides no type. */
  public void showAllTypes() {
    hiddenTypes.clear();
    tell();
  }

  /** It runs after each change, for as long as the document lives. */
  public void addListener(Runnable listener) {
    listeners.add(listener);
  }

  /**
   * Changes no more than is needed to show a train; at one of its stations, unless that is null.
   */
  void include(PlannedTrain train, String station) {
    if (!shows(Traffic.type(train.pattern()))) {
      toggleType(Traffic.type(train.pattern()));
    }
    if (!covers(train, station)) {
      document.showLine((Line) train.service().eContainer());
      showLine();
    }
    if (!covers(train, station)) {
      showWay(train.pattern());
    }
  }

  private boolean covers(PlannedTrain train, String station) {
    ChartRoute route = route();
    List<Station> shown =
        train.calls().stream()
            .map(PlannedCall::station)
            .filter(one -> route.position(one) >= 0)
            .toList();
    return shown.size() > 1
        && (station == null || shown.stream().anyMatch(one -> one.getName().equals(station)));
  }

  private boolean show(Supplier<Optional<ChartRoute>> otherFinder) {
    if (otherFinder.get().isEmpty()) {
      return false;
    }
    finder = otherFinder;
    line = document.line();
    tell();
    return true;
  }

  private boolean holds(EObject part) {
    return EcoreUtil.isAncestor(document.plan(), part);
  }

  private void tell() {
    listeners.forEach(Runnable::run);
  }
}
