package org.marey.benchmark;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.marey.base.Clock;
import org.marey.base.InputException;
import org.marey.io.PlanFiles;
import org.marey.model.Line;
import org.marey.model.Plan;
import org.marey.model.trains.PlannedTrain;
import org.marey.model.trains.Trains;
import org.marey.planning.Snapshots;
import org.marey.planning.TimetableFit;
import org.marey.planning.edits.TrainEdits;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.NetworkTrain;
import org.marey.solver.snapshot.Schedule;
import org.marey.solver.snapshot.Section;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Asks the questions of each plan, each in a fresh process, beside a plain solve. */
@Command(
    name = "releng/benchmark/run-questions",
    sortOptions = false,
    showDefaultValues = true,
    description = "Time the analyst's questions beside a plain solve, and print a Markdown table.")
public final class QuestionsBenchmark implements Callable<Integer> {
  private static final int HOUR = 3600;

  /** For the solves that make the timetables to ask about, unless a limit is given. */
  private static final double SOLVE_SECONDS = 10;

  @Parameters(arity = "1..*", paramLabel = "PLAN", description = "A plan with some delay.")
  private List<Path> plans;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "For each question. Without it, each has its own default.")
  private Double timeLimit;

  @Option(names = "--help", usageHelp = true, description = "Show this help.")
  private boolean help;

  private Runner runner;
  private Path plan;
  private double solveSeconds;

  /** Exits with 1 if a question failed. */
  public static void main(String[] arguments) {
    System.exit(new CommandLine(new QuestionsBenchmark()).execute(arguments));
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    runner = new Runner(Path.of(System.getProperty("marey.script")), solveLimit(), 1);
    Path scratch = Files.createTempDirectory("marey-questions");
    System.out.println(
        "| plan | question | answer, s | whole command, s | command ÷ solve | proven |");
    System.out.println("| --- | --- | ---: | ---: | ---: | --- |");
    try {
      for (Path next : plans) {
        plan = next;
        askAll(scratch);
      }
      return 0;
    } catch (InputException | Runner.Failure failure) {
      System.err.println(plan + ": " + failure.getMessage());
      return 1;
    } finally {
      try (Stream<Path> files = Files.walk(scratch)) {
        files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
      }
    }
  }

  private double solveLimit() {
    return timeLimit == null ? SOLVE_SECONDS : timeLimit;
  }

  private void askAll(Path scratch)
      throws IOException, InterruptedException, InputException, Runner.Failure {
    String solved = scratch.resolve("solved.marey").toString();
    String other = scratch.resolve("other.marey").toString();
    Files.deleteIfExists(Path.of(solved));
    // The first start also fills the launcher's caches.
    runner.marey(
        "solve", plan.toString(), "--dispatch=fixed", "-o", other, "--time-limit=" + solveLimit());
    solveSeconds = 0;
    ask("solve", null, "solve", plan.toString(), "-o", solved, "--time-limit=" + solveLimit());
    if (!Files.exists(Path.of(solved))) {
      throw new InputException("it has no timetable to ask about");
    }
    Plan read = PlanFiles.read(Path.of(solved));
    List<Schedule> timetable =
        TimetableFit.of(
                read.getTimetables().get(read.getTimetables().size() - 1), Snapshots.network(read))
            .schedules();
    // The most delayed train runs where the line is busy, so it makes the hardest case of each.
    Schedule busiest =
        timetable.stream().max(Comparator.comparingLong(Schedule::delay)).orElseThrow();
    Network network = busiest.network();
    int index =
        IntStream.range(0, network.trains().size())
            .boxed()
            .max(Comparator.comparingInt(train -> busiest.delay(train)))
            .orElseThrow();
    NetworkTrain train = network.train(index);
    String line = "--line=" + train.line();
    int start = Math.max(0, train.requestedDeparture() - HOUR / 2);
    String from = Clock.format(start);
    String to = Clock.format(start + HOUR);
    ask("1 why no timetable", "clash", "solve", withoutSlack(read, scratch).toString());
    ask("2 why late", "explanation", "check", solved, "--explain=" + train.name(), line);
    ask("3 insert", null, "insert", solved, "--like=" + train.name(), line, "--between", from, to);
    ask(
        "3 insert, moving others",
        null,
        "insert",
        solved,
        "--like=" + train.name(),
        line,
        "--between",
        from,
        to,
        "--move-others");
    ask("4 compare", null, "compare", Files.exists(Path.of(other)) ? other : solved, solved);
    ask("5 capacity", null, "capacity", solved);
    ask(
        "6 simulate 10 min",
        null,
        "simulate",
        solved,
        "--train=" + train.name(),
        line,
        "--delay=600");
    ask("6 simulate at random", null, "simulate", solved);
    askAboutWorks(solved, busiest, index);
    Files.deleteIfExists(Path.of(other));
  }

  /** Closes the train's middle section for half an hour, from when it would enter. */
  private void askAboutWorks(String solved, Schedule times, int index)
      throws IOException, InterruptedException, Runner.Failure {
    Network network = times.network();
    int call = (network.train(index).lastCall() + 1) / 2;
    Section section = network.section(network.train(index).call(call).section());
    int from = times.departureOfCall(index, call - 1);
    ask(
        "7 closure of 30 min",
        null,
        "simulate",
        solved,
        "--close="
            + network.station(section.from()).name()
            + ".."
            + network.station(section.to()).name(),
        "--line=" + section.line(),
        "--between",
        Clock.format(from),
        Clock.format(from + HOUR / 2));
  }

  /** The field holds the answer where the command also prints other things; else it is null. */
  private void ask(String question, String field, String... command)
      throws IOException, InterruptedException, Runner.Failure {
    List<String> arguments = new ArrayList<>(List.of(command));
    if (timeLimit != null && !command[0].equals("check") && !question.equals("solve")) {
      arguments.add("--time-limit=" + timeLimit);
    }
    long started = System.nanoTime();
    JsonObject printed = runner.marey(arguments.toArray(String[]::new));
    double whole = (System.nanoTime() - started) / 1e9;
    solveSeconds = solveSeconds == 0 ? whole : solveSeconds;
    if (field != null && printed.get(field).isJsonNull()) {
      System.out.printf(
          "| %s | %s | | | | not asked: nothing clashes |%n", plan.getFileName(), question);
      return;
    }
    JsonObject answer = field == null ? printed : printed.getAsJsonObject(field);
    boolean proven =
        answer.has("proven")
            ? answer.get("proven").getAsBoolean()
            : answer.get("status").getAsString().equals("optimal");
    System.out.printf(
        Locale.ROOT,
        "| %s | %s | %.2f | %.2f | %.1f | %s |%n",
        plan.getFileName(),
        question,
        answer.get("seconds").getAsDouble(),
        whole,
        whole / solveSeconds,
        proven ? "yes" : "no");
  }

  /** The plan with every train due at its last station as if it ran alone. */
  private static Path withoutSlack(Plan plan, Path scratch) throws InputException {
    Iterator<NetworkTrain> snapshots = Snapshots.network(plan).trains().iterator();
    for (Line line : plan.getLines()) {
      for (PlannedTrain train : Trains.of(line)) {
        NetworkTrain snapshot = snapshots.next();
        int last = snapshot.lastCall();
        TrainEdits.ownCall(train, last).setLatestDeparture(snapshot.departuresAlone()[last]);
      }
    }
    plan.getTimetables().clear();
    Path file = scratch.resolve("infeasible.marey");
    PlanFiles.write(plan, file);
    return file;
  }
}
