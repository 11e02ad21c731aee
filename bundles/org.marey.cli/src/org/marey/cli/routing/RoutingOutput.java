package org.marey.cli.routing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.marey.base.AtomicFile;
import org.marey.base.FileFaults;
import org.marey.base.InputException;
import org.marey.diagram.print.RoutingPicture;
import org.marey.io.PlanFiles;
import org.marey.io.published.displib.DisplibFiles;
import org.marey.solver.routing.RoutingProblem;
import org.marey.solver.routing.RoutingSolution;
import picocli.CommandLine.Model.CommandSpec;

/** Writes a solution in DISPLIB's JSON, or as a picture. */
final class RoutingOutput {
  private static final String FROM = "--picture-from";
  private static final String TO = "--picture-to";
  private static final String TITLE = "--picture-title";

  private final Path file;

  /** Null for JSON. */
  private final RoutingPicture picture;

  /** Refuses before the solve what could not be written after it. */
  RoutingOutput(Path file, RoutingProblem problem, Path problemFile, CommandSpec command)
      throws InputException {
    this.file = file;
    if (!isPicture(file) && !PlanFiles.ending(file).equals(".json")) {
      throw new InputException(
          file
              + ": cannot write: the solution of a DISPLIB problem goes to .json, or to .svg as a picture");
    }
    AtomicFile.requireWritable(file);
    try {
      if (Files.exists(file) && Files.isSameFile(file, problemFile)) {
        throw new InputException(file + ": cannot write: it is the problem itself");
      }
    } catch (IOException failure) {
      throw FileFaults.cannotWrite(file, failure);
    }
    if (isPicture(file)) {
      String title = command.findOption(TITLE).getValue();
      picture =
          new RoutingPicture(
              problem,
              title == null ? problemFile.getFileName().toString() : title,
              command.findOption(FROM).getValue(),
              command.findOption(TO).getValue());
      picture.check(file);
    } else {
      picture = null;
    }
  }

  /** The options that apply to such a file, which may be null. */
  static List<String> options(Path file) {
    return file != null && isPicture(file) ? List.of(FROM, TO, TITLE) : List.of();
  }

  void write(RoutingSolution solution) throws InputException {
    if (picture == null) {
      DisplibFiles.writeSolution(solution, file);
    } else {
      picture.write(solution, file);
    }
  }

  private static boolean isPicture(Path file) {
    return PlanFiles.ending(file).equals(".svg");
  }
}
