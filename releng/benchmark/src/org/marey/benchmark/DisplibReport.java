package org.marey.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.marey.base.InputException;

/** The runs on DISPLIB problems as a table by problem and one by family. */
record DisplibReport(List<DisplibRun> runs, double limit, int threads, long seed) {
  private static final String BY_PROBLEM =
      "problem,engine,status,cost,bound,competition,record,over record (%),first (s),to record (s),proof (s),peak (MB)";
  private static final String BY_FAMILY =
      "family,engine,problems,solved,at competition,at record,proven,most over record (%),slowest first (s),slowest to record (s),slowest proof (s),peak (MB)";

  void write(Path folder) throws IOException, InputException {
    StringBuilder csv = new StringBuilder();
    try (CSVPrinter table =
        new CSVPrinter(csv, CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get())) {
      table.printRecord(List.of(BY_PROBLEM.split(",")));
      table.printRecords(runs.stream().map(DisplibReport::ofProblem).toList());
    }
    Report.write(folder.resolve("results.csv"), csv.toString());
    Report.write(folder.resolve("results.md"), markdown());
  }

  String markdown() {
    Map<List<String>, List<DisplibRun>> families =
        runs.stream()
            .collect(
                Collectors.groupingBy(
                    run -> List.of(run.family(), run.trial().engine()),
                    LinkedHashMap::new,
                    Collectors.toList()));
    List<String> lines = new ArrayList<>();
    lines.add(Report.conditions(threads, limit) + " Seed: " + seed + ".");
    lines.addAll(table(BY_PROBLEM, runs.stream().map(DisplibReport::ofProblem).toList()));
    lines.addAll(
        table(BY_FAMILY, families.values().stream().map(DisplibReport::ofFamily).toList()));
    lines.add("");
    lines.add("A family's slowest time is among the runs that got so far.");
    for (DisplibRun run : runs) {
      if (run.secondsToRecord() != null && run.trial().delay() < run.published().best()) {
        lines.add("- BELOW THE RECORD: " + run.problem() + ", " + run.trial().describe());
      }
    }
    faults().forEach(fault -> lines.add("- FAULT: " + fault));
    return String.join("\n", lines) + "\n";
  }

  /** Failed runs, and claims that the records or another engine's checked solution refute. */
  List<String> faults() {
    List<String> faults = new ArrayList<>();
    for (String problem : runs.stream().map(DisplibRun::problem).distinct().toList()) {
      List<DisplibRun> own = runs.stream().filter(run -> run.problem().equals(problem)).toList();
      List<Trial> trials = own.stream().map(DisplibRun::trial).toList();
      faults.addAll(new Contest(problem, trials, Optional.empty()).faults());
      DisplibRecord published = own.get(0).published();
      for (Trial trial : trials) {
        if (published.contradicts(trial)) {
          faults.add(
              String.format(
                  "%s: %s, contradicts the record %s with the bound %s",
                  problem, trial.describe(), published.best(), published.bound()));
        }
      }
    }
    return faults;
  }

  private static List<String> ofProblem(DisplibRun run) {
    Trial trial = run.trial();
    return cells(
        run.problem(),
        trial.engine(),
        trial.status(),
        trial.delay(),
        trial.bound(),
        run.published().competition(),
        run.published().best(),
        run.overRecord(),
        trial.firstTimetableSeconds(),
        run.secondsToRecord(),
        trial.proofSeconds(),
        trial.peakMegabytes());
  }

  private static List<String> ofFamily(List<DisplibRun> family) {
    return cells(
        family.get(0).family(),
        family.get(0).trial().engine(),
        family.size(),
        count(family, run -> run.trial().delay()),
        count(family, run -> run.secondsTo(run.published().competition())),
        count(family, DisplibRun::secondsToRecord),
        count(family, run -> run.trial().proofSeconds()),
        most(family, DisplibRun::overRecord),
        most(family, run -> run.trial().firstTimetableSeconds()),
        most(family, DisplibRun::secondsToRecord),
        most(family, run -> run.trial().proofSeconds()),
        most(family, run -> run.trial().peakMegabytes()));
  }

  private static long count(List<DisplibRun> family, Function<DisplibRun, Object> figure) {
    return family.stream().map(figure).filter(Objects::nonNull).count();
  }

  private static <T extends Comparable<T>> T most(
      List<DisplibRun> family, Function<DisplibRun, T> figure) {
    return family.stream().map(figure).filter(Objects::nonNull).max(T::compareTo).orElse(null);
  }

  private static List<String> cells(Object... figures) {
    return Arrays.stream(figures)
        .map(
            figure ->
                figure instanceof Double real
                    ? String.format(Locale.ROOT, "%.2f", real)
                    : Objects.toString(figure, ""))
        .toList();
  }

  private static List<String> table(String header, List<List<String>> rows) {
    List<String> names = List.of(header.split(","));
    List<String> lines = new ArrayList<>(List.of("", Report.row(names)));
    lines.add("| --- | --- |" + " ---: |".repeat(names.size() - 2));
    rows.forEach(cells -> lines.add(Report.row(cells)));
    return lines;
  }
}
