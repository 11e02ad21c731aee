package org.marey.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.marey.base.InputException;
import org.marey.engine.search.SearchEngine;
import org.marey.io.PlanFiles;
import org.marey.model.Line;
import org.marey.model.Plan;
import org.marey.model.Train;
import org.marey.planning.Snapshots;
import org.marey.solver.SolveOptions;
import org.marey.solver.Solver;
import org.marey.solver.engine.Memory;
import org.marey.solver.plugins.Contribution;
import org.marey.solver.snapshot.Corridor;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The search beside itself: on a larger plan, on more threads, and after an edit. */
@Command(
    name = "releng/benchmark/run-search",
    description = "Measure how the search scales, and print a Markdown table.")
public final class SearchBenchmark implements Callable<Integer> {
  private static final int DAYS = 10;
  private static final int LINES = 50;
  private static final int DAY = 24 * 3600;
  private static final int MOVE = 120;

  @Parameters(index = "0", paramLabel = "DAY", description = "A day's plan of single trains.")
  private Path day;

  @Parameters(
      index = "1..*",
      paramLabel = "HARD",
      description = "Plans that take seconds to prove.")
  private List<Path> hard = List.of();

  @Option(
      names = "--runs",
      paramLabel = "N",
      description = "Each figure is a median of N (default 3).")
  private int runs = 3;

  @Option(names = "--help", usageHelp = true, description = "Show this help.")
  private boolean help;

  /** Exits with 1 if a plan was not proven. */
  public static void main(String[] arguments) {
    System.exit(new CommandLine(new SearchBenchmark()).execute(arguments));
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    System.out.println("| case | seconds | peak MB | beside | ratio of times |");
    System.out.println("| --- | ---: | ---: | --- | ---: |");
    try {
      scale();
      edit();
      for (Path plan : hard) {
        Trial one = median(plan, 1);
        Trial two = median(plan, 2);
        if (!one.delay().equals(two.delay())) {
          throw new Runner.Failure(plan + ": one thread and two disagree");
        }
        row(plan.getFileName() + ", one thread", one, "two threads", two);
      }
      return 0;
    } catch (InputException | Runner.Failure failure) {
      System.err.println(failure.getMessage());
      return 1;
    }
  }

  private void scale() throws IOException, InterruptedException, InputException, Runner.Failure {
    Trial base = median(day, 2);
    row(day.getFileName().toString(), base, "itself", base);
    Plan days = PlanFiles.read(day);
    for (Line line : days.getLines()) {
      for (Train train : List.copyOf(line.getTrains())) {
        for (int number = 1; number < DAYS; number++) {
          Train copy = EcoreUtil.copy(train);
          copy.setName(train.getName() + "/" + number);
          move(copy, number * DAY);
          line.getTrains().add(copy);
        }
      }
    }
    row(DAYS + " days in a row", median(days), "one day", base);
    Plan lines = PlanFiles.read(day);
    for (int number = 1; number < LINES; number++) {
      Line copy = EcoreUtil.copy(lines.getLines().get(0));
      copy.setName(copy.getName() + "/" + number);
      lines.getLines().add(copy);
    }
    row(LINES + " lines", median(lines), "one line", base);
  }

  /** In one process, as in the workbench: moves each train in turn, and solves again. */
  private void edit() throws InputException {
    Plan plan = PlanFiles.read(day);
    SolveOptions afresh = new SolveOptions(Contribution.engine("search", new SearchEngine()));
    SolveOptions remembering = afresh.withMemory(new Memory());
    Solver.solve(Snapshots.of(plan), remembering);
    List<Train> trains = plan.getLines().get(0).getTrains();
    double[] again = new double[trains.size()];
    double[] anew = new double[trains.size()];
    for (int index = 0; index < again.length; index++) {
      move(trains.get(index), MOVE);
      List<Corridor> corridors = Snapshots.of(plan);
      again[index] = Solver.solve(corridors, remembering).seconds();
      anew[index] = Solver.solve(corridors, afresh).seconds();
    }
    Arrays.sort(again);
    Arrays.sort(anew);
    int middle = again.length / 2;
    System.out.printf(
        Locale.ROOT,
        "| again after a train is moved (slowest: %.4f s) | %.4f | | afresh, same process | %.2f |%n",
        again[again.length - 1],
        again[middle],
        again[middle] / anew[middle]);
  }

  private static void move(Train train, int seconds) {
    train
        .getCalls()
        .forEach(
            call -> {
              if (call.getEarliestDeparture() != null) {
                call.setEarliestDeparture(call.getEarliestDeparture() + seconds);
              }
              if (call.getLatestDeparture() != null) {
                call.setLatestDeparture(call.getLatestDeparture() + seconds);
              }
            });
  }

  private Trial median(Plan plan)
      throws IOException, InterruptedException, InputException, Runner.Failure {
    Path file = Files.createTempFile("marey-benchmark", ".marey");
    try {
      PlanFiles.write(plan, file);
      return median(file, 2);
    } finally {
      Files.delete(file);
    }
  }

  private Trial median(Path plan, int threads)
      throws IOException, InterruptedException, Runner.Failure {
    Runner runner = new Runner(Path.of(System.getProperty("marey.script")), 600, threads);
    List<Trial> trials = new ArrayList<>();
    while (trials.size() < runs) {
      Trial trial = runner.run(plan, "search");
      if (!trial.isProven()) {
        throw new Runner.Failure(plan + ": " + trial.describe());
      }
      trials.add(trial);
    }
    trials.sort((one, other) -> Double.compare(one.seconds(), other.seconds()));
    return trials.get(runs / 2);
  }

  private static void row(String what, Trial trial, String beside, Trial peer) {
    System.out.printf(
        Locale.ROOT,
        "| %s | %.3f | %s | %s | %.2f |%n",
        what,
        trial.seconds(),
        trial.peakMegabytes(),
        beside,
        trial.seconds() / peer.seconds());
  }
}
