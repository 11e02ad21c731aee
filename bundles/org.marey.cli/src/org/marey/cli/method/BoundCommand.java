package org.marey.cli.method;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.marey.base.InputException;
import org.marey.chart.Scale;
import org.marey.cli.support.CtrlC;
import org.marey.cli.support.DispatchOption;
import org.marey.cli.support.ExitCode;
import org.marey.cli.support.JsonOption;
import org.marey.cli.support.ProgressLine;
import org.marey.cli.support.SecondsConverter;
import org.marey.cli.support.SolveFlags;
import org.marey.cli.support.TextTable;
import org.marey.io.PlanFiles;
import org.marey.lagrangian.BoundListener;
import org.marey.lagrangian.BoundOptions;
import org.marey.lagrangian.BoundResult;
import org.marey.lagrangian.Iteration;
import org.marey.lagrangian.Lagrangian;
import org.marey.lagrangian.Stop;
import org.marey.lagrangian.SubproblemEngines;
import org.marey.model.Plan;
import org.marey.planning.Snapshots;
import org.marey.solver.plugins.Contribution;
import org.marey.solver.plugins.Plugins;
import org.marey.solver.relaxation.Relaxation;
import org.marey.solver.snapshot.Corridor;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code marey bound}. */
@Command(
    name = "bound",
    description = "Prove a lower bound on the delay by relaxing some constraints.",
    sortOptions = false)
public final class BoundCommand implements Callable<Integer> {
  @Spec private CommandSpec command;

  @Parameters(paramLabel = "PLAN", description = "A folder of tables, a .marey or an .xlsx file.")
  private Path planPath;

  @Option(
      names = "--relaxation",
      paramLabel = "ID",
      description = "events (the default), capacity, running-times, lp or a plug-in's relaxation.")
  private String relaxationId = "events";

  @Option(
      names = "--engine",
      paramLabel = "ID",
      description = "For the subproblems. Default: search for events, else highs or ojalgo.")
  private String engineId;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      converter = SecondsConverter.class,
      description = "For all iterations together. Default: 60.")
  private Duration timeLimit = Duration.ofSeconds(60);

  @Mixin private IterationFlags iterations;

  @Mixin private DispatchOption dispatch;

  @Mixin private JsonOption json;

  @Override
  public Integer call() throws InputException {
    Contribution<Relaxation> relaxation = Plugins.relaxation(relaxationId);
    BoundOptions options =
        iterations.options(
            relaxation,
            engineId == null
                ? SubproblemEngines.preferred(relaxation)
                : SolveFlags.engine(engineId),
            timeLimit,
            Runtime.getRuntime().availableProcessors());
    Plan plan = PlanFiles.read(planPath);
    dispatch.applyTo(plan);
    List<Corridor> corridors = Snapshots.of(plan);
    BoundResult result = bound(corridors, options);
    if (json.isWanted()) {
      json.print(toJson(result, options));
    } else {
      print(corridors, result, options, command.commandLine().getOut());
    }
    return result.stop() == Stop.INFEASIBLE ? ExitCode.INFEASIBLE : ExitCode.OK;
  }

  private static BoundResult bound(List<Corridor> corridors, BoundOptions options) {
    CtrlC.listen();
    try (ProgressLine progress = new ProgressLine()) {
      return Lagrangian.bound(
          corridors,
          options,
          new BoundListener() {
            @Override
            public void iterated(Iteration iteration, long totalBound) {
              progress.show("Iteration " + iteration.number() + ": bound " + totalBound + " s");
            }

            @Override
            public boolean isCancelled() {
              return CtrlC.isPressed();
            }
          });
    }
  }

  private static void print(
      List<Corridor> corridors, BoundResult result, BoundOptions options, PrintWriter out) {
    for (Corridor corridor : corridors) {
      List<Iteration> own =
          result.history().stream().filter(one -> one.corridor() == corridor).toList();
      if (!own.isEmpty()) {
        out.println(corridor.title());
        table(own).print(out);
        out.println();
      }
    }
    out.println(
        result.stop() == Stop.INFEASIBLE
            ? "Infeasible: " + result.stop().meaning() + "."
            : "No timetable has less delay than "
                + result.bound()
                + " s; "
                + result.stop().meaning()
                + ".");
    out.printf(
        Locale.ROOT,
        "Relaxation %s on %s: %d %s in %.2f s.%n",
        options.relaxation().id(),
        options.engine().id(),
        result.iterations(),
        result.iterations() == 1 ? "iteration" : "iterations",
        result.seconds());
  }

  private static TextTable table(List<Iteration> iterations) {
    TextTable table =
        new TextTable("iteration", "value", "bound", "step", "theta", "violated", "seconds", "")
            .alignRight(0, 1, 2, 3, 4, 5, 6);
    for (Iteration one : iterations) {
      table.row(
          one.number(),
          Double.isFinite(one.value()) ? Math.round(one.value()) : "none",
          one.bound(),
          Scale.label(one.step()),
          Scale.label(one.theta()),
          one.violated(),
          String.format(Locale.ROOT, "%.2f", one.seconds()),
          one.solved() ? "" : "cut short");
    }
    return table;
  }

  private static JsonObject toJson(BoundResult result, BoundOptions options) {
    JsonObject answer = new JsonObject();
    answer.addProperty("bound", result.stop() == Stop.INFEASIBLE ? null : result.bound());
    answer.addProperty("iterations", result.iterations());
    answer.addProperty("seconds", JsonOption.seconds(result.seconds()));
    answer.addProperty("stop", result.stop().id());
    answer.addProperty("relaxation", options.relaxation().id());
    answer.addProperty("engine", options.engine().id());
    JsonArray history = new JsonArray();
    result.history().forEach(iteration -> history.add(toJson(iteration)));
    answer.add("history", history);
    return answer;
  }

  private static JsonObject toJson(Iteration iteration) {
    JsonObject entry = new JsonObject();
    entry.addProperty("iteration", iteration.number());
    entry.addProperty("line", iteration.corridor().line());
    entry.addProperty(
        "direction", iteration.corridor().direction().name().toLowerCase(Locale.ROOT));
    entry.addProperty("value", Double.isFinite(iteration.value()) ? iteration.value() : null);
    entry.addProperty("bound", iteration.bound());
    entry.addProperty("step", iteration.step());
    entry.addProperty("theta", iteration.theta());
    entry.addProperty("violated", iteration.violated());
    entry.addProperty("solved", iteration.solved());
    entry.addProperty("seconds", JsonOption.seconds(iteration.seconds()));
    return entry;
  }
}
