package org.marey.cli.files;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.marey.base.InputException;
import org.marey.cli.output.Outputs;
import org.marey.cli.support.ExitCode;
import org.marey.cli.support.PlanArgument;
import org.marey.cli.support.TimetableSource;
import org.marey.model.Plan;
import org.marey.model.Timetable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes a plan in another format. */
@Command(name = "convert", description = "Write a plan in another format, or as a picture.")
public final class ConvertCommand implements Callable<Integer> {
  @Parameters(
      index = "0",
      paramLabel = "IN",
      description = "A .marey file, an .xlsx workbook or a folder of tables.")
  private Path in;

  @Parameters(
      index = "1",
      paramLabel = "OUT",
      description =
          "By its ending: .marey, .xlsx or a folder (no ending) for the whole plan; .csv, .zip (GTFS), .svg, .png or .pdf for one timetable; .mps for the MIP.")
  private Path out;

  @Option(
      names = "--timetable",
      paramLabel = "NAME",
      description = "Which of the plan's timetables, where OUT holds only one (default: the last).")
  private String timetableName;

  @Mixin private Outputs outputs;

  @Override
  public Integer call() throws InputException {
    Plan plan = PlanArgument.read(in);
    Timetable timetable = chosen(plan);
    outputs.prepare(plan, out);
    outputs.write(plan, timetable, out);
    return ExitCode.OK;
  }

  private Timetable chosen(Plan plan) throws InputException {
    if (timetableName == null) {
      return TimetableSource.last(plan);
    }
    return TimetableSource.named(plan, timetableName)
        .orElseThrow(
            () ->
                new InputException(
                    in
                        + ": there is no timetable named \""
                        + timetableName
                        + "\"; the plan has "
                        + TimetableSource.names(plan)));
  }
}
