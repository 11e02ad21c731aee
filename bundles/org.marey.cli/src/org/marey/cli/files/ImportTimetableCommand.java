package org.marey.cli.files;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.marey.base.InputException;
import org.marey.cli.support.ExitCode;
import org.marey.io.published.printed.Orientation;
import org.marey.io.published.printed.PrintedTimetable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code marey import timetable}. */
@Command(name = "timetable", description = "Make a plan from a timetable in the printed layout.")
public final class ImportTimetableCommand implements Callable<Integer> {
  @Parameters(paramLabel = "FILE", description = "An .xlsx, .xls or .csv file.")
  private Path source;

  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      description = "Read this sheet; may be given several times (default: all that hold times).")
  private List<String> sheets = new ArrayList<>();

  @Option(
      names = "--trains",
      paramLabel = "across|down",
      description = "Whether trains are columns or rows (default: as the labels show).")
  private Orientation orientation;

  @Mixin private ImportOptions options;

  @Override
  public Integer call() throws InputException {
    options.prepare(source);
    options.finish(
        source,
        PrintedTimetable.open(source)
            .toPlan(sheets, orientation, options.stretch(), options.assumptions()),
        new JsonObject());
    return ExitCode.OK;
  }
}
