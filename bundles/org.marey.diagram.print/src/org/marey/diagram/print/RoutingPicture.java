package org.marey.diagram.print;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.marey.base.AtomicFile;
import org.marey.base.InputException;
import org.marey.solver.routing.RoutingProblem;
import org.marey.solver.routing.RoutingSolution;

/**
 * Draws a valid solution of a routing problem as SVG: the trains, and then the resources, over
 * time.
 *
 * @param from in seconds; null to start where something first happens
 * @param to null to end where the last train does
 */
public record RoutingPicture(RoutingProblem problem, String title, Integer from, Integer to) {
  private static final int MOST_BARS = 500_000;

  /** Refuses what {@link #write} would refuse for any solution. */
  public void check(Path file) throws InputException {
    if (to != null && to <= (from == null ? 0 : from)) {
      throw new InputException(file + ": the picture must end after it starts");
    }
    long bars =
        problem.trains().stream()
            .flatMap(List::stream)
            .mapToLong(operation -> 1 + operation.holds().size())
            .sum();
    if (bars > MOST_BARS) {
      throw new InputException(
          file + ": a picture takes at most 500,000 operations and holds together, not " + bars);
    }
  }

  /** Writes atomically. */
  public void write(RoutingSolution solution, Path file) throws InputException {
    check(file);
    String svg = new RoutingSheet(this, solution).toSvg();
    AtomicFile.write(file, out -> out.write(svg.getBytes(StandardCharsets.UTF_8)));
  }
}
