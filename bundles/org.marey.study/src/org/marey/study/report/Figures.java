package org.marey.study.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.marey.chart.Axis;
import org.marey.chart.Bar;
import org.marey.chart.BarChart;
import org.marey.chart.LineChart;
import org.marey.chart.Point;
import org.marey.study.PlanFindings;
import org.marey.study.SolveTrial;
import org.marey.study.SolveTrial.Sample;
import org.marey.study.StudyOptions;

/** Draws the counterparts of the paper's figures: some for each plan, and some across the plans. */
final class Figures {
  private static final int WIDTH = 372;
  private static final int HEIGHT = 270;
  private static final int LONGEST_NAME = 60;

  /**
   * @param name of its file, without the ending
   */
  record Figure(String name, String svg) {}

  private final List<PlanFindings> findings;
  private final StudyOptions options;
  private final List<String> fileNames = new ArrayList<>();

  Figures(List<PlanFindings> findings, StudyOptions options) {
    this.findings = findings;
    this.options = options;
    Set<String> taken = new HashSet<>();
    for (PlanFindings plan : findings) {
      // Plain letters are safe in any file system and locale, and in a link.
      String plain = plan.plan().name().toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
      String stem = plain.substring(0, Math.min(LONGEST_NAME, plain.length()));
      String name = stem;
      for (int count = 2; !taken.add(name); count++) {
        name = stem + "-" + count;
      }
      fileNames.add(name);
    }
  }

  List<Figure> overview() {
    return List.of(
        bars("delay", "Delay", Axis.linear("Seconds of delay"), Figures::delay),
        bars("time", "Time to the proof", Axis.log("Seconds"), Figures::time),
        variables());
  }

  List<Figure> gapAgainstTime() {
    return gaps("gap-time", "Seconds", sample -> new Point(sample.seconds(), sample.gap()));
  }

  List<Figure> gapAgainstNodes() {
    return gaps("gap-nodes", "Nodes", sample -> new Point(sample.nodes(), sample.gap()));
  }

  List<Figure> boundAgainstIteration() {
    return forEachPlan("bound", this::bounds);
  }

  private Figure bars(String name, String title, Axis axis, Function<SolveTrial, Bar> bar) {
    return new Figure(
        name,
        new BarChart(title, findings.stream().map(plan -> plan.plan().name()).toList(), axis)
            .bars(StudyTables.WITHOUT_RULES, each(bar.compose(PlanFindings::withoutRules)))
            .bars(StudyTables.WITH_RULES, each(bar.compose(PlanFindings::withRules)))
            .toSvg(WIDTH));
  }

  private List<Bar> each(Function<PlanFindings, Bar> bar) {
    return findings.stream().map(bar).toList();
  }

  private static Bar delay(SolveTrial run) {
    return run.result().delay().isPresent()
        ? new Bar(run.result().boundUnderRules(), run.result().delay().getAsLong())
        : Bar.NONE;
  }

  private static Bar time(SolveTrial run) {
    return run.isProven() ? Bar.of(run.seconds()) : Bar.atLeast(run.seconds());
  }

  private Figure variables() {
    return new Figure(
        "variables",
        new LineChart("Discrete variables", Axis.whole("Trains"), Axis.linear("Variables"))
            .line(StudyTables.WITHOUT_RULES, variables(PlanFindings::withoutRules))
            .line(StudyTables.WITH_RULES, variables(PlanFindings::withRules))
            .toSvg(WIDTH, Math.max(HEIGHT, Math.min(2 * HEIGHT, 114 + 42 * findings.size()))));
  }

  private List<Point> variables(Function<PlanFindings, SolveTrial> trial) {
    List<Point> points = new ArrayList<>();
    for (PlanFindings plan : findings) {
      trial
          .apply(plan)
          .discreteVariables()
          .ifPresent(count -> points.add(new Point(plan.plan().trains(), count)));
    }
    points.sort(Comparator.comparingDouble(Point::x));
    return points;
  }

  private List<Figure> gaps(String kind, String across, Function<Sample, Point> point) {
    return forEachPlan(
        kind,
        plan ->
            new LineChart(plan.plan().name(), Axis.linear(across), Axis.linear("Gap, % of delay"))
                .steps(
                    StudyTables.WITHOUT_RULES,
                    plan.withoutRules().trace().stream().map(point).toList())
                .steps(
                    StudyTables.WITH_RULES, plan.withRules().trace().stream().map(point).toList()));
  }

  private LineChart bounds(PlanFindings plan) {
    LineChart chart =
        new LineChart(
            plan.plan().name(), Axis.whole("Iteration"), Axis.linear("Bound on delay, s"));
    for (int index = 0; index < plan.bounds().size(); index++) {
      List<Double> values = plan.bounds().get(index).values();
      chart.line(
          options.bounds().get(index).relaxation().id(),
          IntStream.range(0, values.size())
              .mapToObj(at -> new Point(at + 1, values.get(at)))
              .toList());
    }
    SolveTrial run = plan.withoutRules();
    run.result()
        .delay()
        .ifPresent(delay -> chart.level(run.isProven() ? "optimum" : "best found", delay));
    return chart.level("LP", plan.baseline().bound());
  }

  private List<Figure> forEachPlan(String kind, Function<PlanFindings, LineChart> chart) {
    return IntStream.range(0, findings.size())
        .mapToObj(
            at ->
                new Figure(
                    kind + "-" + fileNames.get(at),
                    chart.apply(findings.get(at)).toSvg(WIDTH, HEIGHT)))
        .toList();
  }
}
