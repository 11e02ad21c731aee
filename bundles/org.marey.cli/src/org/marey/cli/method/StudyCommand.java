package org.marey.cli.method;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.marey.base.InputException;
import org.marey.cli.support.CtrlC;
import org.marey.cli.support.DispatchOption;
import org.marey.cli.support.ExitCode;
import org.marey.cli.support.PlanArgument;
import org.marey.cli.support.ProgressLine;
import org.marey.cli.support.SecondsConverter;
import org.marey.cli.support.SolveFlags;
import org.marey.lagrangian.BoundOptions;
import org.marey.lagrangian.SubproblemEngines;
import org.marey.model.Plan;
import org.marey.planning.Snapshots;
import org.marey.solver.SolveOptions;
import org.marey.solver.engine.Engine;
import org.marey.solver.plugins.Contribution;
import org.marey.solver.plugins.Plugins;
import org.marey.solver.relaxation.Relaxation;
import org.marey.solver.snapshot.Network;
import org.marey.study.PlanFindings;
import org.marey.study.Study;
import org.marey.study.StudyListener;
import org.marey.study.StudyOptions;
import org.marey.study.StudyPlan;
import org.marey.study.report.StudyReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Repeats the published experiments on some plans, and writes their tables and figures. */
@Command(
    name = "study",
    description = "Repeat the published experiments on any plans, as tables and figures.",
    sortOptions = false)
public final class StudyCommand implements Callable<Integer> {
  @Spec private CommandSpec command;

  @Parameters(
      paramLabel = "PLAN",
      arity = "1..*",
      description = "Folders of tables, .marey or .xlsx files.")
  private List<Path> planPaths;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "FOLDER",
      description = "For the tables, the figures and index.html.")
  private Path folder;

  @Option(names = "--engine", paramLabel = "ID", description = "Default: search.")
  private String engineId = Plugins.DEFAULT_ENGINE;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      converter = SecondsConverter.class,
      description = "For each solve and each bound. Default: 60.")
  private Duration timeLimit = Duration.ofSeconds(60);

  @Option(
      names = "--rules",
      paramLabel = "ID",
      split = ",",
      defaultValue = "23,33,34,35,36",
      description = "The rules to study, or all. Default: the five published ones.")
  private List<String> ruleIds;

  @Option(
      names = "--relaxations",
      paramLabel = "ID",
      split = ",",
      defaultValue = "events",
      description = "The bounds to set beside that of the LP. Default: events.")
  private List<String> relaxationIds;

  @Mixin private IterationFlags iterations;

  @Mixin private DispatchOption dispatch;

  @Override
  public Integer call() throws InputException {
    StudyReport.requireWritable(folder);
    List<StudyPlan> plans = readPlans();
    StudyOptions options = options(plans);
    List<PlanFindings> findings = run(plans, options);
    PrintWriter out = command.commandLine().getOut();
    if (findings.isEmpty()) {
      out.println("Stopped before the first plan; nothing was written.");
      return ExitCode.UNKNOWN;
    }
    Path page = new StudyReport(findings, options).write(folder);
    if (CtrlC.isPressed()) {
      out.println("Stopped at plan " + findings.size() + " of " + plans.size() + ".");
    }
    out.println("Wrote the study to " + page);
    return ExitCode.OK;
  }

  /** One thread, so that nodes repeat and time stands for CPU time. */
  private StudyOptions options(List<StudyPlan> plans) throws InputException {
    List<Network> parts = plans.stream().flatMap(plan -> plan.network().parts().stream()).toList();
    SolveOptions solve =
        new SolveOptions(SolveFlags.engine(engineId))
            .withRules(SolveFlags.rules(ruleIds))
            .withTimeLimit(timeLimit)
            .withThreads(1);
    List<BoundOptions> bounds = new ArrayList<>();
    for (String id : relaxationIds) {
      bounds.add(boundOptions(id.strip(), solve.engine(), parts));
    }
    return new StudyOptions(solve, boundOptions("lp", solve.engine(), parts), bounds);
  }

  /** One engine serves a relaxation on all plans, so that their times can be compared. */
  private BoundOptions boundOptions(String id, Contribution<Engine> chosen, List<Network> parts)
      throws InputException {
    Contribution<Relaxation> relaxation = Plugins.relaxation(id);
    Contribution<Engine> engine =
        SubproblemEngines.suits(chosen, relaxation, parts)
            ? chosen
            : SubproblemEngines.preferred(relaxation, parts);
    return iterations.options(relaxation, engine, timeLimit, 1);
  }

  private List<StudyPlan> readPlans() throws InputException {
    List<String> names = planPaths.stream().map(StudyCommand::name).toList();
    List<StudyPlan> plans = new ArrayList<>();
    for (Path path : planPaths) {
      Plan plan = PlanArgument.read(path);
      dispatch.applyTo(plan);
      String name = name(path);
      boolean unique = names.indexOf(name) == names.lastIndexOf(name);
      plans.add(new StudyPlan(unique ? name : path.toString(), Snapshots.network(plan)));
    }
    return plans;
  }

  private static String name(Path plan) {
    String name = String.valueOf(plan.toAbsolutePath().normalize().getFileName());
    return Files.isDirectory(plan) ? name : name.replaceFirst("(?<=.)\\.[^.]*$", "");
  }

  private static List<PlanFindings> run(List<StudyPlan> plans, StudyOptions options) {
    CtrlC.listen();
    try (ProgressLine progress = new ProgressLine()) {
      return Study.run(
          plans,
          options,
          new StudyListener() {
            @Override
            public void progressed(String state) {
              progress.show(state);
            }

            @Override
            public boolean isCancelled() {
              return CtrlC.isPressed();
            }
          });
    }
  }
}
