package org.marey.cli.analysis;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.marey.analysis.Inquiry;
import org.marey.analysis.Period;
import org.marey.analysis.answer.Answer;
import org.marey.analysis.answer.Facts;
import org.marey.analysis.clash.Clash;
import org.marey.base.InputException;
import org.marey.cli.support.CtrlC;
import org.marey.cli.support.ExitCode;
import org.marey.cli.support.JsonOption;
import org.marey.cli.support.PlanArgument;
import org.marey.cli.support.SolveFlags;
import org.marey.model.Plan;
import org.marey.solver.Result;
import org.marey.solver.SolveOptions;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Reads the options that all questions have, runs the question and prints its answer. */
abstract class QuestionCommand implements Callable<Integer> {
  static final String PLAN = "A .marey file, a folder of tables or a workbook.";
  static final String TIMETABLE =
      "A file, or a name in the plan. Default: the plan's last if it is valid, else the plan is solved.";
  static final String LINE = "The train's line, where several have a train of that name.";

  /** What a command has found, with a closing remark that may be null. */
  record Outcome(Answer answer, int exitCode, String remark) {
    /** For a question about one timetable. */
    static Outcome of(Answer answer, int exitCode, SubjectTimetable subject) {
      answer.facts().and("timetable", subject.name());
      return new Outcome(
          answer,
          exitCode,
          subject.name() == null
              ? "This is about the timetable that solving the plan gives."
              : "This is about the timetable \"" + subject.name() + "\".");
    }
  }

  @Spec private CommandSpec command;
  @Mixin private SolveFlags flags;
  @Mixin private JsonOption json;

  private QuestionRun run;
  private Path written;

  abstract Outcome ask(QuestionRun run, SolveOptions options)
      throws InputException, QuestionRun.NoTimetable;

  @Override
  public final Integer call() throws InputException {
    CtrlC.listen();
    SolveOptions options = flags.options();
    if (!options.rules().isEmpty() || options.printedCapacity()) {
      throw new InputException(
          command.name()
              + " proves its answer, and so takes neither --rules nor --capacity printed.");
    }
    Outcome outcome;

    try (QuestionRun started = new QuestionRun(options)) {
      run = started;
      try {
        outcome = ask(run, options);
      } catch (QuestionRun.NoTimetable none) {
        outcome = withoutTimetable(none.result(), run.inquiry());
      }
      run.timed(outcome.answer());
    }
    if (json.isWanted()) {
      json.print(AnswerReport.toJson(outcome.answer()));
    } else {
      print(outcome, command.commandLine().getOut());
    }
    return outcome.exitCode();
  }

  final Plan read(Path file) throws InputException {
    Plan plan = PlanArgument.read(file);
    flags.applyTo(plan);
    if (!command.commandLine().getParseResult().hasMatchedOption("--time-limit")) {
      run.answerQuickly(plan);
    }
    return plan;
  }

  final void wrote(Path file) {
    written = file;
  }

  private void print(Outcome outcome, PrintWriter out) {
    AnswerReport.print(outcome.answer(), out);
    List<String> remarks = new ArrayList<>();
    if (outcome.remark() != null) {
      remarks.add(outcome.remark());
    }
    if (!outcome.answer().proven() && run.inquiry().wasCutShort() && !CtrlC.isPressed()) {
      remarks.add("A longer --time-limit may give a better answer.");
    }
    if (written != null) {
      remarks.add("Wrote " + written);
    }
    if (!remarks.isEmpty()) {
      out.println();
      remarks.forEach(out::println);
    }
  }

  private static Outcome withoutTimetable(Result result, Inquiry inquiry) {
    Answer answer =
        Clash.in(result, inquiry)
            .map(Clash::answer)
            .orElseGet(
                () ->
                    new Answer(
                        "No timetable was found in the time allowed.",
                        false,
                        "One may still exist.",
                        List.of(),
                        new Facts()));
    answer.facts().and("status", result.status().id());
    return new Outcome(
        answer,
        ExitCode.of(result.status()),
        "This question needs a timetable, and the solve has given none.");
  }

  /** The two times of --between, which picocli lets a user repeat. */
  static Period window(List<Integer> times) throws InputException {
    if (times.size() != 2) {
      throw new InputException("Give --between only once.");
    }
    return Period.of(times.get(0), times.get(1));
  }
}
