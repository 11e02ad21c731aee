package org.marey.diagram.print;

import java.util.List;
import java.util.stream.Collectors;
import org.marey.base.Clock;
import org.marey.diagram.Scale;
import org.marey.diagram.draw.Box;
import org.marey.diagram.draw.Colour;
import org.marey.diagram.draw.Lettering;
import org.marey.solver.routing.Operation.Hold;
import org.marey.solver.routing.RoutingProblem;

/** Paints the rows of a {@link RoutingSheet}. Pointing at a bar gives its train and times. */
final class RoutingBars {
  private static final Colour RUNNING = Colour.of(0x8EC3E6);
  private static final Colour RUNNING_NEXT = Colour.of(0xBBDCF2);
  private static final Colour STANDING = Colour.of(0xD3D9E0);
  private static final Colour WAITING = Colour.of(0xF5A623);

  /** Light enough to write on, and none like the colour of waiting. */
  private static final int[] TRAINS = {
    0x6FB1E0, 0x62C4A5, 0xD79AC2, 0xA79FE0, 0xB5C96A, 0x7FD6E3, 0xBFA58F
  };

  private static final double THINNEST = 0.8;
  private static final int MOST_NAMED = 8;
  private static final Lettering LABEL = new Lettering(9.5, false, Colour.INK);
  private static final Lettering NOTE = new Lettering(11, false, Colour.PENCIL);

  private final SvgSurface surface;
  private final RoutingProblem problem;
  private final Scale time;

  RoutingBars(SvgSurface surface, RoutingProblem problem, Scale time) {
    this.surface = surface;
    this.problem = problem;
    this.time = time;
  }

  /** Whether anything of it is painted. */
  boolean shows(TakenOperation taken) {
    return taken.isDrawn() && taken.drawnFrom() <= time.to() && end(taken) >= time.from();
  }

  void paintTrainLegend(double x, double y) {
    double next = key(RUNNING, 12, "runs, on the resources named", x, y);
    next = key(STANDING, 12, "stands until it is due", next, y);
    next = key(WAITING, 12, "waits for another train", next, y);
    key(WAITING, 4, "waits, and holds nothing", next, y);
  }

  void paintResourceLegend(double x, double y) {
    double next = key(Colour.of(TRAINS[0]), 12, "held by the train of that number", x, y);
    next = key(WAITING, 12, "held by a train that waits for another", next, y);
    key(Colour.of(TRAINS[0]), 3, "release time", next, y);
  }

  void paintTrain(List<TakenOperation> route, Box row) {
    List<TakenOperation> shown = route.stream().filter(this::shows).toList();
    // On a wide sheet the names at the left are out of sight.
    String name = "Train " + route.get(0).train();
    double left = x(shown.get(0).drawnFrom()) - 6 - surface.width(NOTE, name);
    if (left > row.x() + 200) {
      surface.text(NOTE, name, left, row.y() + row.height() / 2, 0);
    }
    boolean odd = false;
    for (TakenOperation taken : shown) {
      Colour running = odd ? RUNNING_NEXT : RUNNING;
      odd ^= taken.done() > taken.start();
      double height = taken.holdsAny() ? row.height() - 6 : 4;
      surface.titled(
          describe(taken),
          () -> {
            bar(running, taken.start(), taken.done(), row, height);
            if (taken.holdsAny()) {
              bar(STANDING, taken.done(), taken.isLast() ? end(taken) : taken.due(), row, height);
            }
            bar(WAITING, taken.due(), taken.end(), row, height);
            label(names(taken), taken.start(), end(taken), row);
          });
    }
  }

  /** The operations come train by train, each train's in its order. */
  void paintResource(int resource, List<TakenOperation> users, Box row) {
    double height = row.height() - 2;
    int first = 0;
    for (int last = 0; last < users.size(); last++) {
      TakenOperation latest = users.get(last);
      if (last + 1 < users.size()
          && users.get(last + 1).train() == latest.train()
          && users.get(last + 1).start() == latest.end()) {
        continue;
      }
      List<TakenOperation> stay = users.subList(first, last + 1);
      long start = stay.get(0).start();
      long released = stay.stream().mapToLong(taken -> released(taken, resource)).max().orElse(0);
      Colour colour = Colour.of(TRAINS[latest.train() % TRAINS.length]);
      surface.titled(
          "Train "
              + latest.train()
              + " on "
              + problem.resources().get(resource)
              + span(start, latest),
          () -> {
            bar(colour, end(latest), released, row, 3);
            bar(colour, start, Math.max(end(latest), start + THINNEST / time.unit()), row, height);
            stay.forEach(taken -> bar(WAITING, taken.due(), taken.end(), row, height));
            String number = Integer.toString(latest.train());
            if (surface.width(LABEL, number) + 3 <= x(end(latest)) - x(start)) {
              surface.text(LABEL, number, x(start) + 2, row.y() + row.height() / 2, 0);
            }
          });
      first = last + 1;
    }
  }

  private double key(Colour colour, double height, String text, double x, double y) {
    surface.box(colour, new Box(x, y - height / 2, 18, height));
    surface.text(NOTE, text, x + 23, y, 0);
    return x + 43 + surface.width(NOTE, text);
  }

  private void bar(Colour colour, double from, double to, Box row, double height) {
    if (x(to) > x(from)) {
      double width = Math.max(THINNEST, x(to) - x(from));
      surface.box(colour, new Box(x(from), row.y() + (row.height() - height) / 2, width, height));
    }
  }

  private void label(String text, double from, double to, Box row) {
    double room = x(to) - x(from) - 3;
    // A name that is cut to a letter or two says nothing.
    if (room > 40 || room > 4 && surface.width(LABEL, text) <= room) {
      surface.text(
          LABEL, surface.shortened(LABEL, text, room), x(from) + 2, row.y() + row.height() / 2, 0);
    }
  }

  private String describe(TakenOperation taken) {
    return "Train "
        + taken.train()
        + ", operation "
        + taken.index()
        + (taken.holdsAny() ? " on " + names(taken) : "")
        + span(taken.start(), taken)
        + (taken.waited() > 0 ? ", waits " + Clock.formatDuration(taken.waited()) : "");
  }

  private static String span(long start, TakenOperation last) {
    return ", from "
        + Clock.format(start)
        + (last.isLast() ? " for good" : " to " + Clock.format(last.end()));
  }

  private String names(TakenOperation taken) {
    List<Hold> holds = taken.operation().holds();
    return holds.stream()
            .limit(MOST_NAMED)
            .map(hold -> problem.resources().get(hold.resource()))
            .collect(Collectors.joining(", "))
        + (holds.size() > MOST_NAMED ? ", …" : "");
  }

  private static long released(TakenOperation taken, int resource) {
    return taken.end()
        + taken.operation().holds().stream()
            .filter(hold -> hold.resource() == resource)
            .mapToLong(Hold::release)
            .max()
            .orElse(0);
  }

  /** A train's last operation keeps its resources to the edge of the sheet. */
  private double end(TakenOperation taken) {
    return taken.isLast() ? Math.max(taken.end(), time.to()) : taken.end();
  }

  private double x(double seconds) {
    return time.at(Math.max(time.from(), Math.min(time.to(), seconds)));
  }
}
