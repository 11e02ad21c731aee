package org.marey.cli.routing;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.marey.base.InputException;
import org.marey.base.text.Wording;
import org.marey.cli.routing.RoutingProgress.Improvement;
import org.marey.cli.support.CtrlC;
import org.marey.cli.support.ExitCode;
import org.marey.cli.support.JsonOption;
import org.marey.cli.support.PeakMemory;
import org.marey.cli.support.ProgressLine;
import org.marey.cli.support.SolveFlags;
import org.marey.io.published.displib.DisplibFiles;
import org.marey.solver.SolveOptions;
import org.marey.solver.routing.RoutingProblem;
import org.marey.solver.routing.RoutingResult;
import org.marey.solver.routing.RoutingSolver;
import picocli.CommandLine.Model.CommandSpec;

/** Reads a DISPLIB problem, solves it, writes the solution and reports. */
public final class RoutingSolve {
  private static final List<String> OPTIONS =
      List.of("--output", "--engine", "--time-limit", "--threads", "--seed", "--json");

  private RoutingSolve() {}

  /** Returns the exit code. The output may be null. */
  public static int run(
      CommandSpec command, Path problemFile, Path outputFile, SolveFlags flags, JsonOption json)
      throws InputException {
    List<String> allowed = new ArrayList<>(OPTIONS);
    allowed.addAll(RoutingOutput.options(outputFile));
    RoutingOptions.allowOnly(allowed, command, problemFile);
    SolveOptions options = flags.options();
    RoutingProblem problem =
        DisplibFiles.readProblem(problemFile, warning -> System.err.println("Warning: " + warning));
    RoutingOutput output =
        outputFile == null ? null : new RoutingOutput(outputFile, problem, problemFile, command);
    RoutingProgress watch;
    RoutingResult result;
    try (ProgressLine line = new ProgressLine()) {
      watch = new RoutingProgress(line);
      result = RoutingSolver.solve(problem, options, watch);
    }
    boolean written = output != null && result.solution().isPresent();
    if (written) {
      output.write(result.solution().get());
    }
    if (json.isWanted()) {
      json.print(toJson(result, options, watch.improvements(result)));
    } else {
      PrintWriter out = command.commandLine().getOut();
      print(problem, result, options, out);
      if (output != null) {
        out.println();
        out.println((written ? "Wrote " : "Did not write ") + outputFile);
      }
    }
    return ExitCode.of(result.status());
  }

  private static JsonObject toJson(
      RoutingResult result, SolveOptions options, List<Improvement> improvements) {
    Long cost = result.cost().isPresent() ? result.cost().getAsLong() : null;
    JsonObject answer = new JsonObject();
    answer.addProperty("status", result.status().id());
    answer.addProperty("delay", cost);
    answer.addProperty("bound", result.bound());
    answer.addProperty("objective", cost);
    answer.addProperty("seconds", JsonOption.seconds(result.seconds()));
    answer.addProperty("nodes", result.nodes());
    answer.addProperty("engine", options.engine().id());
    answer.addProperty("gap", cost == null ? null : result.gap());
    answer.addProperty(
        "first_timetable_seconds",
        improvements.isEmpty() ? null : JsonOption.seconds(improvements.get(0).seconds()));
    answer.addProperty("threads", options.threads());
    answer.addProperty("peak_megabytes", PeakMemory.megabytes());
    JsonArray steps = new JsonArray();
    for (Improvement improvement : improvements) {
      JsonObject step = new JsonObject();
      step.addProperty("seconds", JsonOption.seconds(improvement.seconds()));
      step.addProperty("delay", improvement.cost());
      steps.add(step);
    }
    answer.add("improvements", steps);
    return answer;
  }

  private static void print(
      RoutingProblem problem, RoutingResult result, SolveOptions options, PrintWriter out) {
    String end = CtrlC.isPressed() ? "before the stop" : "within the time limit";
    String meaning =
        switch (result.status()) {
          case OPTIMAL -> "no valid solution costs less";
          case FEASIBLE, OPTIMAL_UNDER_RULES -> "the best found " + end + ", not proven";
          case INFEASIBLE -> "the problem has no solution";
          case UNKNOWN -> "no solution was found " + end;
        };
    out.println("Status  " + result.status().id() + ": " + meaning);
    if (result.cost().isPresent()) {
      out.println("Cost    " + result.cost().getAsLong());
      out.printf(Locale.ROOT, "Gap     %.1f %% (bound %d)%n", 100 * result.gap(), result.bound());
    }
    out.printf(
        Locale.ROOT,
        "Engine  %s: %s in %.2f s, %s%n",
        options.engine().id(),
        Wording.count(problem.trains().size(), "train"),
        result.seconds(),
        Wording.count(result.nodes(), "node"));
  }
}
