package org.marey.benchmark;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.marey.base.AtomicFile;
import org.marey.base.InputException;
import org.marey.benchmark.Contest.Ratio;
import org.marey.chart.Axis;
import org.marey.chart.Bar;
import org.marey.chart.BarChart;

/** The results as CSV, Markdown and a plot. */
record Report(List<Contest> contests, List<String> engines, double limit, int threads) {
  private static final int PLOT_WIDTH = 900;

  void write(Path folder) throws IOException, InputException {
    write(folder.resolve("results.csv"), csv());
    write(folder.resolve("results.md"), markdown());
    write(folder.resolve("results.svg"), plot());
  }

  String markdown() {
    List<String> lines = new ArrayList<>();
    lines.add(conditions(threads, limit));
    lines.add("");
    lines.add(
        "| plan | engine | status | delay | bound | first (s) | proof (s) | peak (MB) |"
            + " reference | over it | ratio |");
    lines.add("| --- | --- | --- |" + " ---: |".repeat(8));
    for (Contest contest : contests) {
      for (Trial trial : contest.trials()) {
        List<String> cells = new ArrayList<>(cells(contest, trial));
        boolean subject = trial == contest.trials().get(0);
        cells.add(subject ? contest.ratio(limit).map(Report::words).orElse("") : "");
        lines.add(row(cells));
      }
    }
    lines.add("");
    lines.add(meanRatio(contests, ""));
    Map<Boolean, List<Contest>> bySize =
        contests.stream().collect(Collectors.partitioningBy(plan -> plan.takesPeersLong(limit)));
    if (engines.size() > 1 && bySize.values().stream().noneMatch(List::isEmpty)) {
      lines.add(meanRatio(bySize.get(true), " where it needs over " + Contest.LONG_SECONDS + " s"));
      lines.add(meanRatio(bySize.get(false), " on the smaller plans"));
    }
    lines.addAll(againstReferences());
    contests.forEach(contest -> contest.faults().forEach(fault -> lines.add("- FAULT: " + fault)));
    return String.join("\n", lines) + "\n";
  }

  static String conditions(int threads, double limit) {
    return String.format(
        Locale.ROOT,
        "Threads: %d of %d cores. Time limit: %s s. Java %s on %s %s.",
        threads,
        Runtime.getRuntime().availableProcessors(),
        limit,
        Runtime.version(),
        System.getProperty("os.name"),
        System.getProperty("os.arch"));
  }

  /** Of a Markdown table. */
  static String row(List<String> cells) {
    return cells.stream()
        .map(cell -> cell.replace("|", "\\|"))
        .collect(Collectors.joining(" | ", "| ", " |"));
  }

  private List<String> againstReferences() {
    List<Contest> known = contests.stream().filter(plan -> plan.reference().isPresent()).toList();
    List<String> lines = new ArrayList<>();
    for (int engine = 0; engine < engines.size() && !known.isEmpty(); engine++) {
      List<String> missed = new ArrayList<>();
      for (Contest contest : known) {
        if (!contest.reference().orElseThrow().isReachedBy(contest.trials().get(engine))) {
          missed.add(contest.plan());
        }
      }
      lines.add(
          String.format(
              "- %s reaches the reference on %d of %d plans%s.",
              engines.get(engine),
              known.size() - missed.size(),
              known.size(),
              missed.isEmpty() ? "" : ", but not on " + String.join(", ", missed)));
    }
    return lines;
  }

  private String meanRatio(List<Contest> plans, String which) {
    List<Ratio> ratios = plans.stream().flatMap(plan -> plan.ratio(limit).stream()).toList();
    if (ratios.isEmpty()) {
      return "No ratio: it takes a peer and a proof.";
    }
    Ratio mean =
        new Ratio(
            Math.exp(ratios.stream().mapToDouble(r -> Math.log(r.value())).sum() / ratios.size()),
            ratios.stream().anyMatch(Ratio::peersTimedOut),
            ratios.stream().anyMatch(Ratio::subjectTimedOut));
    return String.format(
        "Time to proof, best peer over %s%s: %s (geometric mean of the %d plans with a proof).",
        engines.get(0), which, words(mean), ratios.size());
  }

  private static String words(Ratio ratio) {
    String figure = String.format(Locale.ROOT, "%.1f", ratio.value());
    if (ratio.peersTimedOut() && ratio.subjectTimedOut()) {
      return figure + " with time-outs on both sides";
    }
    return (ratio.peersTimedOut() ? "at least " : ratio.subjectTimedOut() ? "at most " : "")
        + figure;
  }

  private String csv() throws IOException {
    StringBuilder text = new StringBuilder();
    try (CSVPrinter table =
        new CSVPrinter(text, CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get())) {
      table.printRecord(
          "plan",
          "engine",
          "status",
          "delay",
          "bound",
          "first_timetable_seconds",
          "proof_seconds",
          "peak_megabytes",
          "reference",
          "over_reference");
      for (Contest contest : contests) {
        for (Trial trial : contest.trials()) {
          table.printRecord(cells(contest, trial));
        }
      }
    }
    return text.toString();
  }

  private static List<String> cells(Contest contest, Trial trial) {
    Object[] cells = {
      contest.plan(),
      trial.engine(),
      trial.status(),
      trial.delay(),
      trial.bound(),
      trial.firstTimetableSeconds(),
      trial.proofSeconds(),
      trial.peakMegabytes(),
      contest.reference().orElse(null),
      contest.reference().map(known -> known.excess(trial)).orElse(null)
    };
    return Arrays.stream(cells).map(Report::text).toList();
  }

  private static String text(Object cell) {
    if (cell instanceof Double seconds) {
      return String.format(Locale.ROOT, "%.3f", seconds);
    }
    return cell == null ? "" : cell.toString();
  }

  private String plot() {
    List<String> plans = contests.stream().map(Contest::plan).toList();
    BarChart chart = new BarChart("Time to proof", plans, Axis.log("seconds"));
    for (int index = 0; index < engines.size(); index++) {
      int engine = index;
      chart.bars(
          engines.get(engine),
          contests.stream().map(plan -> bar(plan.trials().get(engine))).toList());
    }
    return chart.toSvg(PLOT_WIDTH);
  }

  private Bar bar(Trial trial) {
    if (trial.fault() != null) {
      return Bar.NONE;
    }
    return trial.isProven() ? Bar.of(trial.seconds()) : Bar.atLeast(limit);
  }

  static void write(Path file, String text) throws InputException {
    AtomicFile.write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
  }
}
