package org.marey.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.marey.base.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs DISPLIB problems, one process at a time, and compares with the published records. */
@Command(
    name = "releng/benchmark/run-displib",
    sortOptions = false,
    showDefaultValues = true,
    description = "Run a folder of DISPLIB problems, and compare with a table of records.")
public final class DisplibBenchmark implements Callable<Integer> {
  private static final String ENDING = ".json";

  @Parameters(paramLabel = "FOLDER", description = "Of problems, each a .json file.")
  private Path folder;

  @Option(
      names = "--records",
      paramLabel = "CSV",
      description = "Default: the folder's records.csv, if it has one.")
  private Path recordsFile;

  @Option(
      names = "--problems",
      paramLabel = "PATTERN",
      split = ",",
      description = "Only problems with such a name, as in 'smi_*,swi_1'.")
  private List<String> patterns = List.of("*");

  @Option(
      names = "--engines",
      paramLabel = "ID",
      split = ",",
      description = "Such as search,cp-sat.")
  private List<String> engines = List.of("search");

  @Mixin private final RunOptions each = new RunOptions();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FOLDER",
      description = "For results.csv, results.md and each run's solution.")
  private Path output = Path.of("target", "displib");

  @Option(names = "--help", usageHelp = true, description = "Show this help.")
  private boolean help;

  /** Exits with 1 if a run failed, a solution is invalid or a result is contradicted. */
  public static void main(String[] arguments) {
    Benchmark.exitAfter(new DisplibBenchmark(), arguments);
  }

  @Override
  public Integer call() throws IOException, InterruptedException, InputException {
    List<Path> problems = problems();
    Path table = recordsFile == null ? folder.resolve("records.csv") : recordsFile;
    Map<String, DisplibRecord> records =
        recordsFile == null && Files.notExists(table) ? Map.of() : DisplibRecord.read(table);
    Path solutions = Files.createDirectories(output.resolve("solutions"));
    Runner runner = each.runner();
    List<DisplibRun> runs = new ArrayList<>();
    DisplibReport report = new DisplibReport(runs, each.timeLimit, each.threads, each.seed);
    for (Path problem : problems) {
      String name = name(problem);
      for (String engine : engines) {
        Trial trial =
            runner.run(problem, engine, solutions.resolve(name + "." + engine + ENDING), each.seed);
        System.err.println(name + ", " + trial.describe());
        runs.add(new DisplibRun(name, records.getOrDefault(name, DisplibRecord.NONE), trial));
        report.write(output);
      }
    }
    System.out.print(report.markdown());
    return report.faults().isEmpty() ? 0 : 1;
  }

  private List<Path> problems() throws IOException, InputException {
    if (!Files.isDirectory(folder)) {
      throw new InputException(folder + ": no such folder");
    }
    PathMatcher wanted =
        folder.getFileSystem().getPathMatcher("glob:{" + String.join(",", patterns) + "}" + ENDING);
    try (Stream<Path> files = Files.list(folder)) {
      List<Path> found = files.filter(file -> wanted.matches(file.getFileName())).sorted().toList();
      if (found.isEmpty()) {
        throw new InputException("No problem matches " + patterns + " in " + folder);
      }
      return found;
    }
  }

  private static String name(Path problem) {
    String file = problem.getFileName().toString();
    return file.substring(0, file.length() - ENDING.length());
  }
}
