package org.marey.benchmark;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import org.marey.base.InputException;
import org.marey.engine.search.SearchEngine;
import org.marey.io.PlanFiles;
import org.marey.planning.Snapshots;
import org.marey.solver.Result;
import org.marey.solver.SolveListener;
import org.marey.solver.SolveOptions;
import org.marey.solver.Solver;
import org.marey.solver.Status;
import org.marey.solver.engine.Memory;
import org.marey.solver.plugins.Contribution;
import org.marey.solver.snapshot.Call;
import org.marey.solver.snapshot.Link;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.NetworkCall;
import org.marey.solver.snapshot.NetworkTrain;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The search beside itself, in one process: on ten days, on one thread, and after an edit. */
@Command(
    name = "releng/benchmark/run-search",
    description = "Measure how the search scales, and print a Markdown table.")
public final class SearchBenchmark implements Callable<Integer> {
  private static final int DAYS = 10;
  private static final int DAY = 24 * 3600;
  private static final int LONGEST_MOVE = 600;

  @Parameters(arity = "1..*", paramLabel = "PLAN", description = "A day that the search proves.")
  private List<Path> plans;

  @Option(names = "--runs", paramLabel = "N", description = "Solves for a median (default 3).")
  private int runs = 3;

  @Option(names = "--edits", paramLabel = "N", description = "Trains to move (default 9).")
  private int edits = 9;

  @Option(names = "--help", usageHelp = true, description = "Show this help.")
  private boolean help;

  private final SolveOptions afresh =
      new SolveOptions(Contribution.engine("search", new SearchEngine())).withThreads(2);

  /** Exits with 2 if a plan cannot be read or is not proven. */
  public static void main(String[] arguments) {
    Benchmark.exitAfter(new SearchBenchmark(), arguments);
  }

  @Override
  public Integer call() throws InputException {
    if (runs < 1 || edits < 1) {
      throw new InputException("--runs and --edits must be at least 1");
    }
    System.out.println(
        "| plan | proof (s) | one thread, times as long | ten days, times as long"
            + " | after a move: timetable (s) | slowest | most over the optimum | proof (s) |");
    System.out.println("| --- |" + " ---: |".repeat(7));
    for (Path plan : plans) {
      Network day = Snapshots.network(PlanFiles.read(plan));
      // The first round lets Java compile the search.
      median(day, afresh);
      double seconds = median(day, afresh);
      System.out.printf(
          Locale.ROOT,
          "| %s | %.3f | %.1f | %.1f | %s |%n",
          plan.getFileName(),
          seconds,
          median(day, afresh.withThreads(1)) / seconds,
          median(repeated(day), afresh) / seconds,
          afterEdits(day));
    }
    return 0;
  }

  private double median(Network network, SolveOptions options) throws InputException {
    List<Double> seconds = new ArrayList<>();
    while (seconds.size() < runs) {
      seconds.add(proven(Solver.solve(network, options, SolveListener.NONE)).seconds());
    }
    return median(seconds);
  }

  /** Each edit moves one train of the plan as it was given. */
  private String afterEdits(Network day) throws InputException {
    SolveOptions remembering = afresh.withMemory(new Memory());
    SplittableRandom random = new SplittableRandom(0);
    List<Double> firsts = new ArrayList<>();
    List<Double> proofs = new ArrayList<>();
    double excess = 0;
    for (int edit = 0; edit < edits; edit++) {
      Solver.solve(day, remembering, SolveListener.NONE);
      List<NetworkTrain> trains = new ArrayList<>(day.trains());
      int train = random.nextInt(trains.size());
      trains.set(train, moved(trains.get(train), "", random.nextInt(LONGEST_MOVE)));
      FirstTimetable run = FirstTimetable.solve(day.withTrains(trains, day.links()), remembering);
      long optimum = proven(run.result()).delay().orElseThrow();
      firsts.add(run.seconds());
      proofs.add(run.result().seconds());
      excess = Math.max(excess, run.first().delay().orElseThrow() - optimum);
    }
    return String.format(
        Locale.ROOT,
        "%.3f | %.3f | %.0f s | %.3f",
        median(firsts),
        firsts.stream().max(Double::compare).orElseThrow(),
        excess,
        median(proofs));
  }

  private static Network repeated(Network day) {
    List<NetworkTrain> trains = new ArrayList<>();
    List<Link> links = new ArrayList<>();
    for (int number = 0; number < DAYS; number++) {
      int offset = trains.size();
      for (NetworkTrain train : day.trains()) {
        trains.add(moved(train, "/" + number, number * DAY));
      }
      for (Link link : day.links()) {
        links.add(link.between(link.train() + offset, link.toTrain() + offset));
      }
    }
    return day.withTrains(trains, links);
  }

  private static NetworkTrain moved(NetworkTrain train, String suffix, int seconds) {
    List<NetworkCall> calls = new ArrayList<>();
    for (NetworkCall call : train.calls()) {
      Call limits = call.limits();
      boolean requested = calls.isEmpty() || limits.earliestDeparture() > 0;
      calls.add(
          call.withLimits(
              limits.withWindow(
                  requested ? limits.earliestDeparture() + seconds : 0,
                  limits.hasLatest() ? limits.latestDeparture() + seconds : Call.NO_LATEST)));
    }
    return new NetworkTrain(train.line(), train.name() + suffix, train.weight(), calls);
  }

  private static Result proven(Result result) throws InputException {
    if (result.status() != Status.OPTIMAL) {
      throw new InputException("A solve ended without a proven optimum: " + result.status());
    }
    return result;
  }

  private static double median(List<Double> values) {
    return values.stream().sorted().toList().get(values.size() / 2);
  }
}
