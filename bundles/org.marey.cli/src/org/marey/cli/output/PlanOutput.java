package org.marey.cli.output;

import java.nio.file.Path;
import java.util.List;
import org.marey.base.InputException;
import org.marey.cli.support.TimetableSource;
import org.marey.io.PlanFiles;
import org.marey.model.Plan;
import org.marey.model.Timetable;
import org.marey.planning.Snapshots;
import org.marey.planning.Timetables;
import org.marey.planning.edits.Variants;
import picocli.CommandLine.Option;

/**
 * Writes the whole plan with all its timetables: a .marey file, a workbook or a folder of tables.
 */
final class PlanOutput implements OutputFormat {
  @Option(
      names = "--keep",
      paramLabel = "NAME",
      description =
          "Keep a copy of the timetable under this name, with the plan as it is now, to compare with later.")
  private String variant;

  @Override
  public List<String> endings() {
    return List.of(".marey", ".xlsx", "");
  }

  @Override
  public void prepare(Plan plan, Path file) throws InputException {
    if (variant != null && variant.isBlank()) {
      throw new InputException("--keep needs a name for the copy.");
    }
    if (variant != null && TimetableSource.named(plan, variant.strip()).isPresent()) {
      throw new InputException(
          "The plan has a timetable \""
              + variant.strip()
              + "\" already. Give --keep another name.");
    }
  }

  @Override
  public void write(Plan plan, Timetable timetable, Path file) throws InputException {
    if (variant != null) {
      keepCopy(plan, timetable);
    }
    PlanFiles.write(plan, file);
  }

  /** Refuses --keep for a command that writes no plan. */
  void refuseVariant() throws InputException {
    if (variant != null) {
      throw new InputException(
          "--keep stores the copy in a plan, so write a .marey file, a workbook or a folder of tables.");
    }
  }

  private void keepCopy(Plan plan, Timetable timetable) throws InputException {
    if (timetable == null) {
      throw new InputException(
          "The plan has no timetable to keep. \"marey solve\" takes --keep too.");
    }
    if (timetable.getMadeFor() == null
        && Timetables.isOutdated(timetable, Snapshots.network(plan))) {
      throw new InputException(
          "The plan has changed since the timetable \""
              + timetable.getName()
              + "\" was made, so the plan that it was made for cannot be kept.");
    }
    Variants.keepCopy(plan, timetable, variant.strip());
  }
}
