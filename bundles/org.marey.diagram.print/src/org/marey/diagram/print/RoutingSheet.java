package org.marey.diagram.print;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import org.marey.base.Clock;
import org.marey.diagram.Scale;
import org.marey.diagram.TimeAxis;
import org.marey.diagram.View;
import org.marey.diagram.draw.Box;
import org.marey.diagram.draw.Colour;
import org.marey.diagram.draw.Lettering;
import org.marey.diagram.draw.Pen;
import org.marey.solver.routing.Operation.Hold;
import org.marey.solver.routing.RoutingProblem;
import org.marey.solver.routing.RoutingSolution;

/** Lays a {@link RoutingPicture} out: a row for each train, then one for each resource in use. */
final class RoutingSheet {
  private static final double MARGIN = 24;
  private static final double NAMES = 170;
  private static final double NARROWEST = 1100;
  private static final double WIDEST = 12_000;

  /** The length of an operation of the mean duration, where the sheet's width allows. */
  private static final double OPERATION_WIDTH = 28;

  private static final double TRAIN_ROW = 22;
  private static final double RESOURCE_ROW = 13;

  /** The time ruler comes again after at most so much, so that one is on any screen. */
  private static final double BLOCK_HEIGHT = 1000;

  /** The same for the resources' names, across the sheet. */
  private static final double NAMES_APART = 1500;

  private static final Lettering TITLE = new Lettering(18, true, Colour.INK);
  private static final Lettering HEADING = new Lettering(13, true, Colour.INK);
  private static final Lettering NAME = new Lettering(11, false, Colour.INK);
  private static final Lettering NOTE = new Lettering(11, false, Colour.PENCIL);
  private static final Lettering FAINT =
      new Lettering(9.5, false, Colour.RULE.towards(Colour.PENCIL, 0.4));

  private final SvgSurface surface = new SvgSurface();
  private final RoutingProblem problem;
  private final String title;
  private final long cost;
  private final List<List<TakenOperation>> routes;
  private final Scale time;
  private final RoutingBars bars;
  private double y = MARGIN;

  RoutingSheet(RoutingPicture picture, RoutingSolution solution) {
    problem = picture.problem();
    title = picture.title();
    cost = solution.cost();
    routes = TakenOperation.routes(problem, solution);
    time = timeScale(picture.from(), picture.to());
    bars = new RoutingBars(surface, problem, time);
  }

  String toSvg() {
    surface.text(TITLE, surface.shortened(TITLE, title, time.end() - MARGIN), MARGIN, y + 8, 0);
    long waited = routes.stream().mapToLong(RoutingSheet::waited).sum();
    String summary =
        "Cost "
            + cost
            + ". Trains wait for others for "
            + Clock.formatDuration(waited)
            + " in all.";
    surface.text(NOTE, summary, MARGIN, y + 30, 0);
    y += 58;
    paintTrains();
    paintResources();
    return surface.toSvg(title, time.end() + MARGIN, y);
  }

  private Scale timeScale(Integer from, Integer to) {
    LongSummaryStatistics busy = new LongSummaryStatistics();
    LongSummaryStatistics durations = new LongSummaryStatistics();
    for (TakenOperation taken : routes.stream().flatMap(List::stream).toList()) {
      if (taken.isDrawn()) {
        busy.accept(taken.drawnFrom());
        busy.accept(taken.end());
      }
      if (taken.done() > taken.start()) {
        durations.accept(taken.done() - taken.start());
      }
    }
    double first = busy.getCount() == 0 ? 0 : busy.getMin();
    double last = busy.getCount() == 0 ? 0 : busy.getMax();
    double room = Math.max(1, (last - first) / 50);
    double start = from != null ? from : Math.max(0, first - room);
    double end = to != null ? to : Math.max(start, last) + room;
    start = start < end ? start : 0;
    double mean = durations.getCount() == 0 ? end : durations.getAverage();
    double width = Math.max(NARROWEST, Math.min(WIDEST, OPERATION_WIDTH * (end - start) / mean));
    return new Scale(start, end, MARGIN + NAMES, MARGIN + NAMES + Math.ceil(width));
  }

  private void paintTrains() {
    List<List<TakenOperation>> shown =
        routes.stream()
            .filter(route -> route.stream().anyMatch(bars::shows))
            .sorted(Comparator.comparingLong(RoutingSheet::drawnFrom))
            .toList();
    surface.text(HEADING, "Trains", MARGIN, y, 0);
    bars.paintTrainLegend(time.start(), y);
    paintRows(
        shown.size(),
        TRAIN_ROW,
        row -> "Train " + shown.get(row).get(0).train(),
        (box, row) -> {
          long waited = waited(shown.get(row));
          String note = waited == 0 ? "" : "waits " + Clock.formatDuration(waited);
          note = surface.shortened(NOTE, note, NAMES - 60);
          surface.text(NOTE, note, box.x() - 6 - surface.width(NOTE, note), middle(box), 0);
          bars.paintTrain(shown.get(row), box);
        });
  }

  private void paintResources() {
    Map<Integer, List<TakenOperation>> users = new HashMap<>();
    for (TakenOperation taken :
        routes.stream().flatMap(List::stream).filter(bars::shows).toList()) {
      for (Hold hold : taken.operation().holds()) {
        users.computeIfAbsent(hold.resource(), resource -> new ArrayList<>()).add(taken);
      }
    }
    List<Integer> shown = ResourceOrder.of(problem).stream().filter(users::containsKey).toList();
    surface.text(HEADING, "Resources", MARGIN, y, 0);
    bars.paintResourceLegend(time.start(), y);
    paintRows(
        shown.size(),
        RESOURCE_ROW,
        row -> problem.resources().get(shown.get(row)),
        (box, row) -> {
          String name = surface.shortened(FAINT, problem.resources().get(shown.get(row)), NAMES);
          for (double x = box.x() + NAMES_APART; x + NAMES < box.right(); x += NAMES_APART) {
            surface.text(FAINT, name, x, middle(box), 0);
          }
          bars.paintResource(shown.get(row), users.get(shown.get(row)), box);
        });
  }

  private void paintRows(
      int count, double height, IntFunction<String> names, ObjIntConsumer<Box> painter) {
    y += 14;
    int perBlock = (int) Math.ceil(count / Math.ceil(count * height / BLOCK_HEIGHT));
    for (int first = 0; first < count; first += perBlock) {
      int rows = Math.min(perBlock, count - first);
      Box plot =
          new Box(time.start(), y + TimeAxis.HEIGHT, time.end() - time.start(), rows * height);
      for (int row = 1; row < rows; row += 2) {
        surface.box(
            Colour.SHADE, new Box(MARGIN, plot.y() + row * height, time.end() - MARGIN, height));
      }
      paintTime(plot);
      for (int row = 0; row < rows; row++) {
        Box box = new Box(plot.x(), plot.y() + row * height, plot.width(), height);
        String name = surface.shortened(NAME, names.apply(first + row), NAMES - 10);
        surface.text(NAME, name, MARGIN + 4, middle(box), 0);
        painter.accept(box, first + row);
      }
      y = plot.bottom();
    }
    y += 1.5 * MARGIN;
  }

  private void paintTime(Box plot) {
    View view = View.of(plot, time.from(), time.to(), 0, 1);
    TimeAxis.paintRuler(surface, view);
    long step = TimeAxis.step(view, 58);
    for (long at = (long) Math.ceil(time.from() / step) * step; at <= time.to(); at += step) {
      surface.line(Pen.solid(Colour.GRID, 1), time.at(at), plot.y(), time.at(at), plot.bottom());
    }
  }

  private static long drawnFrom(List<TakenOperation> route) {
    return route.stream().filter(TakenOperation::isDrawn).findFirst().orElseThrow().drawnFrom();
  }

  private static long waited(List<TakenOperation> route) {
    return route.stream().mapToLong(TakenOperation::waited).sum();
  }

  private static double middle(Box box) {
    return box.y() + box.height() / 2;
  }
}
