package org.marey.cli.output;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.marey.base.AtomicFile;
import org.marey.base.InputException;
import org.marey.io.PlanFiles;
import org.marey.model.Plan;
import org.marey.model.Timetable;
import picocli.CommandLine.Mixin;

/**
 * Holds every format that a command can write, with their options. The file's ending chooses among
 * them.
 */
public final class Outputs {
  @Mixin private PlanOutput plans = new PlanOutput();
  @Mixin private PictureOutput pictures = new PictureOutput();
  @Mixin private GtfsOutput gtfs = new GtfsOutput();
  @Mixin private MpsOutput mps = new MpsOutput();

  /**
   * Refuses before a solve what {@link #write} would refuse after it. The file is null if there is
   * none.
   */
  public void prepare(Plan plan, Path file) throws InputException {
    OutputFormat format = file == null ? null : format(file);
    if (format != plans) {
      plans.refuseVariant();
    }
    if (format == null) {
      return;
    }
    if (format == plans) {
      PlanFiles.requireWritable(file);
    } else {
      AtomicFile.requireWritable(file);
    }

    format.prepare(plan, file);
  }

  /** Writes atomically. The timetable is one of the plan's, or null where it has none. */
  public void write(Plan plan, Timetable timetable, Path file) throws InputException {
    format(file).write(plan, timetable, file);
  }

  private OutputFormat format(Path file) throws InputException {
    String ending = PlanFiles.ending(file);
    List<String> known = new ArrayList<>();
    for (OutputFormat format : List.of(new TimetableOutput(), plans, pictures, gtfs, mps)) {
      if (format.endings().contains(ending)) {
        return format;
      }
      known.addAll(format.endings());
    }
    known.remove("");
    throw new InputException(
        file
            + ": cannot write: unknown ending "
            + ending
            + "; use "
            + String.join(", ", known)
            + ", or no ending for a folder of tables");
  }
}
