package org.marey.benchmark;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.ToIntFunction;
import org.marey.base.InputException;
import org.marey.engine.search.SearchEngine;
import org.marey.testkit.cases.CaseKind;
import org.marey.testkit.cases.CaseOutcome;
import org.marey.testkit.cases.CaseRun;
import org.marey.testkit.cases.CaseTally;
import org.marey.testkit.cases.CaseTally.Disagreement;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Compares the search with brute force on any number of seeded problems, and prints the counts. */
@Command(
    name = BruteForceComparison.SCRIPT,
    sortOptions = false,
    description =
        "Compare the search with brute force on seeded corridors, networks and routed problems.")
public final class BruteForceComparison implements Callable<Integer> {
  static final String SCRIPT = "releng/benchmark/run-brute-force";
  private static final int PROGRESS_SECONDS = 10;

  @Parameters(paramLabel = "CASES", description = "How many, of all kinds together.")
  private int cases;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Of the first case; each further case takes the next (default 0).")
  private long firstSeed;

  @Option(
      names = "--kinds",
      paramLabel = "KIND",
      split = ",",
      description = "Only these, of ${COMPLETION-CANDIDATES}.")
  private Set<CaseKind> kinds = EnumSet.allOf(CaseKind.class);

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "How many cases at a time (default: all cores).")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Option(names = "--help", usageHelp = true, description = "Show this help.")
  private boolean help;

  private int printed;

  /** Exits with 1 if the two disagree on a case. */
  public static void main(String[] arguments) {
    Benchmark.exitAfter(new BruteForceComparison(), arguments);
  }

  @Override
  public Integer call() throws InterruptedException, InputException {
    if (cases < 1 || threads < 1) {
      throw new InputException("The numbers of cases and of threads must be at least 1");
    }
    long started = System.nanoTime();
    CaseRun run = new CaseRun(new SearchEngine(), kinds, firstSeed, cases);
    CaseTally tally = run.tally();
    ExecutorService workers = Executors.newFixedThreadPool(threads);
    for (int worker = 0; worker < threads; worker++) {
      workers.execute(run::work);
    }
    workers.shutdown();
    while (!workers.awaitTermination(PROGRESS_SECONDS, TimeUnit.SECONDS)) {
      printNewDisagreements(tally);
      System.err.println(summary(tally, started));
    }
    printNewDisagreements(tally);
    printTable(tally);
    System.out.println();
    System.out.println(summary(tally, started));
    return tally.cases() == cases && tally.disagreements().isEmpty() ? 0 : 1;
  }

  private void printNewDisagreements(CaseTally tally) {
    List<Disagreement> all = tally.disagreements();
    for (Disagreement one : all.subList(printed, all.size())) {
      System.out.println(one);
      System.out.println("  " + SCRIPT + " 1 --kinds " + one.kind() + " --seed " + one.seed());
    }
    printed = all.size();
  }

  private String summary(CaseTally tally, long started) {
    return String.format(
        Locale.ROOT,
        "%d of %d cases from seed %d in %.0f s; disagreements: %d",
        tally.cases(),
        cases,
        firstSeed,
        (System.nanoTime() - started) / 1e9,
        tally.disagreements().size());
  }

  private void printTable(CaseTally tally) {
    StringBuilder headings = new StringBuilder("| kind | cases | branched |");
    List<ToIntFunction<CaseKind>> columns = new ArrayList<>(List.of(tally::cases, tally::branched));
    for (CaseOutcome outcome : CaseOutcome.values()) {
      headings.append(' ').append(outcome).append(" |");
      columns.add(kind -> tally.cases(kind, outcome));
    }
    System.out.println(headings);
    System.out.println("| --- |" + " ---: |".repeat(columns.size()));
    kinds.forEach(kind -> printRow(kind.toString(), Set.of(kind), columns));
    printRow("all", kinds, columns);
  }

  private static void printRow(
      String name, Set<CaseKind> counted, List<ToIntFunction<CaseKind>> columns) {
    StringBuilder row = new StringBuilder("| " + name + " |");
    for (ToIntFunction<CaseKind> column : columns) {
      row.append(' ').append(counted.stream().mapToInt(column).sum()).append(" |");
    }
    System.out.println(row);
  }
}
