package org.marey.study.report;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.marey.base.AtomicFile;
import org.marey.base.AtomicFolder;
import org.marey.base.InputException;
import org.marey.chart.TickedRange;
import org.marey.solver.SolveOptions;
import org.marey.solver.plugins.Contribution;
import org.marey.study.PlanFindings;
import org.marey.study.StudyOptions;
import org.marey.study.report.Figures.Figure;

/** Writes a study's findings to a folder: tables, figures, and a page that gathers them. */
public final class StudyReport {
  private static final String PAGE = "index.html";

  private final Map<String, AtomicFile.Content> files = new LinkedHashMap<>();
  private final List<StudyTable> tables = new ArrayList<>();
  private final HtmlPage page = new HtmlPage();

  /** Lays out the findings of a study with those options. */
  public StudyReport(List<PlanFindings> findings, StudyOptions options) {
    Figures figures = new Figures(findings, options);
    String setting = setting(options);
    page.paragraph(setting);
    add(
        StudyTables.optimaAndTimes(findings),
        "Delay is in weighted seconds. The objective counts from midnight, so the same loss is a"
            + " far smaller part of it. A negative saving is a cost.");
    add(
        StudyTables.effort(findings),
        "Nodes are those of the engine's own search. Variables are those of the event MIP,"
            + " whichever engine solves.");
    add(
        StudyTables.bounds(findings, options),
        "Every bound is true, also one that was cut short. The gap is to the delay without rules.");
    add("Across the plans", "The pale part of a bar is unproven.", figures.overview());
    String gap = "The gap is the part of the best delay so far that the engine has not proven.";
    add("Gap against time", gap, figures.gapAgainstTime());
    add("Gap against nodes", gap, figures.gapAgainstNodes());
    add(
        "Bound against iteration",
        "What each subproblem proved. The highest point is the bound.",
        figures.boundAgainstIteration());
    addText("tables.md", MarkdownTables.of(setting, tables));
    addText(PAGE, page.finish());
  }

  /** Refuses early, before the long work, a folder that could not be written. */
  public static void requireWritable(Path folder) throws InputException {
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new InputException("Cannot write to " + folder + ": it is a file, not a folder");
    }
    AtomicFile.requireWritable(Files.exists(folder) ? folder.resolve(PAGE) : folder);
  }

  /** Replaces no file before all are complete, and returns the page. Other files stay. */
  public Path write(Path folder) throws InputException {
    AtomicFolder.write(folder, files, List.of());
    return folder.resolve(PAGE);
  }

  private void add(StudyTable table, String explanation) {
    tables.add(table);
    page.table(table, explanation);
    files.put(table.name() + ".csv", table.toGrid()::writeCsv);
  }

  private void add(String title, String explanation, List<Figure> figures) {
    page.figures(title, explanation, figures);
    figures.forEach(figure -> addText(figure.name() + ".svg", figure.svg()));
  }

  private void addText(String name, String text) {
    files.put(name, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
  }

  private static String setting(StudyOptions options) {
    SolveOptions solve = options.solve();
    String rules = solve.rules().stream().map(Contribution::id).collect(Collectors.joining(", "));
    return ("Engine %s on %s %s, at most %s s a run. Rules: %s. Bounds: %s; at most %s iterations,"
            + " with steps on the %s. Machine: %s %s, %s cores, Java %s.")
        .formatted(
            solve.engine().id(),
            solve.threads(),
            solve.threads() == 1 ? "thread" : "threads",
            TickedRange.label(solve.timeLimit().toMillis() / 1000.0),
            rules.isEmpty() ? "none" : rules,
            Stream.concat(Stream.of(options.baseline()), options.bounds().stream())
                .map(bound -> bound.relaxation().id() + " on " + bound.engine().id())
                .collect(Collectors.joining(", ")),
            options.baseline().iterations(),
            options.baseline().stepScale().name().toLowerCase(Locale.ROOT),
            System.getProperty("os.name"),
            System.getProperty("os.arch"),
            Runtime.getRuntime().availableProcessors(),
            Runtime.version().feature());
  }
}
