package org.marey.cli.method;

import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.Callable;
import org.marey.base.InputException;
import org.marey.cli.support.CtrlC;
import org.marey.cli.support.DispatchOption;
import org.marey.cli.support.ExitCode;
import org.marey.cli.support.JsonOption;
import org.marey.cli.support.PlanArgument;
import org.marey.cli.support.ProgressLine;
import org.marey.cli.support.SecondsConverter;
import org.marey.cli.support.SolveFlags;
import org.marey.lagrangian.BoundListener;
import org.marey.lagrangian.BoundOptions;
import org.marey.lagrangian.BoundResult;
import org.marey.lagrangian.Iteration;
import org.marey.lagrangian.Lagrangian;
import org.marey.lagrangian.Stop;
import org.marey.lagrangian.SubproblemEngines;
import org.marey.model.Plan;
import org.marey.planning.Snapshots;
import org.marey.solver.engine.Engine;
import org.marey.solver.plugins.Contribution;
import org.marey.solver.plugins.Plugins;
import org.marey.solver.relaxation.Relaxation;
import org.marey.solver.snapshot.Network;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Proves a lower bound on a plan's delay by a relaxation, and reports it. */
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
      description = "For the subproblems. Default: search for events on plain lines, else highs.")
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
    Contribution<Engine> chosen = engineId == null ? null : SolveFlags.engine(engineId);
    Plan plan = PlanArgument.read(planPath);
    dispatch.applyTo(plan);
    Network network = Snapshots.network(plan);
    BoundOptions options =
        iterations.options(
            relaxation,
            chosen == null ? SubproblemEngines.preferred(relaxation, network.parts()) : chosen,
            timeLimit,
            Runtime.getRuntime().availableProcessors());
    BoundResult result = bound(network, options);
    BoundReport report = new BoundReport(network, result, options);
    if (json.isWanted()) {
      json.print(report.toJson());
    } else {
      report.print(command.commandLine().getOut());
    }
    return result.stop() == Stop.INFEASIBLE ? ExitCode.INFEASIBLE : ExitCode.OK;
  }

  private static BoundResult bound(Network network, BoundOptions options) {
    CtrlC.listen();
    try (ProgressLine progress = new ProgressLine()) {
      return Lagrangian.bound(
          network,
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
}
