package org.marey.cli.routing;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.PrintWriter;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.marey.base.InputException;
import org.marey.base.text.Wording;
import org.marey.cli.support.ExitCode;
import org.marey.cli.support.JsonOption;
import org.marey.io.published.displib.DisplibFiles;
import org.marey.solver.check.Checker;
import org.marey.solver.routing.RoutingChecker;
import org.marey.solver.routing.RoutingProblem;
import org.marey.solver.routing.RoutingSolution;
import org.marey.solver.routing.RoutingViolation;
import picocli.CommandLine.Model.CommandSpec;

/** Validates a DISPLIB problem, and judges a solution against it. */
public final class RoutingCheck {
  private final List<String> warnings = new ArrayList<>();
  private final RoutingProblem problem;
  private List<RoutingViolation> violations = List.of();

  /** Null without a solution. */
  private BigInteger cost;

  private RoutingCheck(Path problemFile, Path solutionFile) throws InputException {
    problem = DisplibFiles.readProblem(problemFile, warnings::add);
    if (solutionFile != null) {
      RoutingSolution solution = DisplibFiles.readSolution(solutionFile, warnings::add);
      RoutingChecker checker = new RoutingChecker(problem);
      violations = checker.check(solution, Checker.MOST_VIOLATIONS);
      cost = checker.cost(solution.starts());
    }
  }

  /** Returns the exit code. The solution may be null. */
  public static int run(CommandSpec command, Path problemFile, Path solutionFile, JsonOption json)
      throws InputException {
    RoutingOptions.allowOnly(List.of("--json"), command, problemFile);
    RoutingCheck check = new RoutingCheck(problemFile, solutionFile);
    if (json.isWanted()) {
      json.print(check.toJson());
    } else {
      check.print(command.commandLine().getOut());
    }
    return check.violations.isEmpty() ? ExitCode.OK : ExitCode.INFEASIBLE;
  }

  private void print(PrintWriter out) {
    warnings.forEach(warning -> out.println("Warning: " + warning));
    out.println(
        "The problem is valid, with "
            + Wording.count(problem.trains().size(), "train")
            + ", "
            + Wording.count(problem.trains().stream().mapToLong(List::size).sum(), "operation")
            + " and "
            + Wording.count(problem.resources().size(), "resource")
            + ".");
    if (!violations.isEmpty()) {
      String more = violations.size() < Checker.MOST_VIOLATIONS ? "" : "at least ";
      out.println("The solution has " + more + Wording.count(violations.size(), "violation") + ":");
      // A resource's name must not steer the terminal.
      violations.forEach(each -> out.println("  " + each.message().replaceAll("\\p{Cc}", " ")));
    } else if (cost != null) {
      out.println("The solution is valid, with a cost of " + cost + ".");
    }
  }

  private JsonObject toJson() {
    JsonArray entries = new JsonArray();
    for (RoutingViolation violation : violations) {
      JsonArray trains = new JsonArray();
      violation.trains().forEach(trains::add);
      JsonObject entry = new JsonObject();
      entry.addProperty("rule", Wording.id(violation.kind()));
      entry.addProperty(
          "event", violation.event() == RoutingViolation.NO_EVENT ? null : violation.event());
      entry.add("trains", trains);
      entry.addProperty("message", violation.message());
      entries.add(entry);
    }
    JsonArray texts = new JsonArray();
    warnings.forEach(texts::add);
    JsonObject answer = new JsonObject();
    answer.addProperty("valid", violations.isEmpty());
    answer.addProperty("delay", cost);
    answer.add("violations", entries);
    answer.add("warnings", texts);
    return answer;
  }
}
