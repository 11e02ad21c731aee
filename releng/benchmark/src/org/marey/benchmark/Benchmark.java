package org.marey.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.marey.base.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs plans on several engines, one process at a time, and compares them. */
@Command(
    name = "releng/benchmark/run",
    sortOptions = false,
    showDefaultValues = true,
    description = "Run plans on the engines side by side, with equal threads and limits.")
public final class Benchmark implements Callable<Integer> {
  @Parameters(
      paramLabel = "PLAN",
      description = "A plan, or a folder of plans. A reference.csv beside them is compared too.")
  private List<Path> sources = List.of(Path.of(System.getProperty("marey.plans")));

  @Option(
      names = "--plans",
      paramLabel = "PATTERN",
      split = ",",
      description = "Only plans with such a name, as in 'paper-*,peak-*'.")
  private List<String> patterns = List.of("*");

  @Option(
      names = "--engines",
      paramLabel = "ID",
      split = ",",
      description = "The first is compared with the best of the others.")
  private List<String> engines = List.of("search", "cp-sat");

  @Option(names = "--warm", description = "All in one warmed-up process. Use run-warm for this.")
  private boolean warm;

  @Mixin private final RunOptions each = new RunOptions();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FOLDER",
      description = "For results.csv, results.md and results.svg.")
  private Path output = Path.of("target", "benchmark");

  @Option(names = "--help", usageHelp = true, description = "Show this help.")
  private boolean help;

  /** Exits with 1 if a run failed, a timetable is invalid or a result is contradicted. */
  public static void main(String[] arguments) {
    exitAfter(new Benchmark(), arguments);
  }

  static void exitAfter(Callable<Integer> benchmark, String[] arguments) {
    System.exit(
        new CommandLine(benchmark)
            .setExecutionExceptionHandler(
                (failure, command, parsed) -> {
                  System.err.println(
                      failure instanceof InputException ? failure.getMessage() : failure);
                  return 2;
                })
            .execute(arguments));
  }

  @Override
  public Integer call() throws IOException, InterruptedException, InputException {
    List<Path> plans = plans();
    // A faulty reference must not show only after an hour of runs.
    Map<Path, Optional<Reference>> references = new HashMap<>();
    for (Path plan : plans) {
      references.put(plan, Reference.of(plan));
    }
    Files.createDirectories(output);
    Runner runner = each.runner();
    WarmRunner warmRunner = new WarmRunner(each);
    List<Contest> contests = new ArrayList<>();
    Report report = new Report(contests, engines, each.timeLimit, each.threads);
    for (Path plan : plans) {
      List<Trial> trials = new ArrayList<>();
      for (String engine : engines) {
        Trial trial = warm ? warmRunner.run(plan, engine) : runner.run(plan, engine, each.seed);
        System.err.println(plan.getFileName() + ", " + trial.describe());
        trials.add(trial);
      }
      contests.add(new Contest(plan.getFileName().toString(), trials, references.get(plan)));
      // After each plan, so that a long run that is cut short still leaves its results.
      report.write(output);
    }
    System.out.print(report.markdown());
    return contests.stream().allMatch(contest -> contest.faults().isEmpty()) ? 0 : 1;
  }

  private List<Path> plans() throws IOException, InputException {
    List<Path> found = new ArrayList<>();
    for (Path source : sources) {
      if (isPlan(source)) {
        found.add(source);
      } else if (Files.isDirectory(source)) {
        try (Stream<Path> children = Files.list(source)) {
          children.filter(Benchmark::isPlan).sorted().forEach(found::add);
        }
      } else {
        throw new InputException(source + ": no such plan or folder");
      }
    }
    PathMatcher wanted =
        output.getFileSystem().getPathMatcher("glob:{" + String.join(",", patterns) + "}");
    found.removeIf(plan -> !wanted.matches(plan.getFileName()));
    if (found.isEmpty()) {
      throw new InputException("No plan matches " + patterns + " in " + sources);
    }
    return found;
  }

  private static boolean isPlan(Path path) {
    return Files.exists(path.resolve("trains.csv"))
        || Files.isRegularFile(path) && path.toString().endsWith(".marey");
  }
}
