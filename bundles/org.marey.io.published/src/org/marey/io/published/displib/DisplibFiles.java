package org.marey.io.published.displib;

import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.marey.base.AtomicFile;
import org.marey.base.InputException;
import org.marey.io.sheet.JsonFiles;
import org.marey.solver.routing.RoutingProblem;
import org.marey.solver.routing.RoutingSolution;
import org.marey.solver.routing.RoutingSolution.Start;

/** Reads problems and solutions, and writes solutions. A field that is unknown gets a warning. */
public final class DisplibFiles {
  private DisplibFiles() {}

  /** Whether the file is meant for these readers, rather than for that of plans. */
  public static boolean isDisplib(Path file) {
    return JsonFiles.isJson(file);
  }

  /** No operation of the problem has a resource or a successor twice. */
  public static RoutingProblem readProblem(Path file, Consumer<String> warnings)
      throws InputException {
    return JsonInput.read(file, warnings, input -> new ProblemReader(input).read());
  }

  /** Whether the solution fits a problem is for the checker to say. */
  public static RoutingSolution readSolution(Path file, Consumer<String> warnings)
      throws InputException {
    return JsonInput.read(file, warnings, input -> new SolutionReader(input).read());
  }

  /** Writes atomically, with one event on a line. */
  public static void writeSolution(RoutingSolution solution, Path file) throws InputException {
    AtomicFile.write(
        file,
        bytes -> {
          Writer out = new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8));
          out.write("{\"objective_value\": " + solution.cost() + ", \"events\": [");
          String separator = "\n";
          for (Start start : solution.starts()) {
            out.write(separator + "  {\"time\": " + start.time() + ", \"train\": " + start.train());
            out.write(", \"operation\": " + start.operation() + "}");
            separator = ",\n";
          }
          out.write("\n]}\n");
          out.flush();
        });
  }
}
