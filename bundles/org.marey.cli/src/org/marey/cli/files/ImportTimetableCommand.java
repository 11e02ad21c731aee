package org.marey.cli.files;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.marey.base.Clock;
import org.marey.base.InputException;
import org.marey.cli.support.ExitCode;
import org.marey.io.published.DistanceUnit;
import org.marey.io.published.Imported;
import org.marey.io.published.editors.EditorFile;
import org.marey.io.published.editors.FileCounts;
import org.marey.io.published.editors.TrainSelection;
import org.marey.io.published.printed.Orientation;
import org.marey.io.published.printed.PrintedTimetable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Makes a plan from a printed timetable or another editor's file. */
@Command(
    name = "timetable",
    description =
        "Make a plan from a timetable in the printed layout, or from another editor's file.")
public final class ImportTimetableCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "FILE",
      description =
          "An .xlsx, .xls or .csv table, or a file of OuDia (.oud, .oud2), jTrainGraph or FPLedit (.fpl) or Netzgrafik-Editor (.json).")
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

  @Option(
      names = "--distance-unit",
      paramLabel = "km|m|mi|ft",
      description = "The unit of a table's distances (default: as its heading and times show).")
  private DistanceUnit unit;

  @Mixin private EditorOptions editorOptions;

  @Mixin private ImportOptions options;

  @Override
  public Integer call() throws InputException {
    options.prepare(source);
    TrainSelection selection = editorOptions.selection();
    Optional<EditorFile> file = EditorFile.open(source);
    JsonObject answer = new JsonObject();
    Imported imported =
        file.isPresent() ? read(file.get(), selection, answer) : readPrinted(selection);
    options.finish(source, imported, answer);
    return ExitCode.OK;
  }

  private Imported readPrinted(TrainSelection selection) throws InputException {
    if (!selection.equals(TrainSelection.DEFAULT)) {
      throw new InputException(
          source
              + ": --diagram, --day and --between are not for a printed timetable; choose with --sheet");
    }
    return PrintedTimetable.open(source)
        .toPlan(sheets, orientation, unit, options.stretch(), options.assumptions());
  }

  private Imported read(EditorFile file, TrainSelection selection, JsonObject answer)
      throws InputException {
    if (!sheets.isEmpty() || orientation != null || unit != null) {
      throw new InputException(
          source
              + ": --sheet, --trains and --distance-unit are for a printed timetable, not for a file of "
              + file.editor());
    }
    EditorFile.Result result =
        file.toPlan(selection, options.stretch(), options.assumptions(), options.hasTracks());
    FileCounts contents = result.contents();
    JsonObject counts = new JsonObject();
    counts.addProperty("stations", contents.stations());
    counts.addProperty("trains", contents.trains());
    counts.addProperty("calls", file.isPattern() ? null : contents.calls());
    counts.addProperty("trips", contents.trips());
    counts.addProperty("first_departure", Clock.format(contents.firstDeparture()));
    counts.addProperty("last_arrival", Clock.format(contents.lastArrival()));
    answer.add("source", counts);
    return result.imported();
  }
}
