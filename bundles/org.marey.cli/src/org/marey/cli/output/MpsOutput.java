package org.marey.cli.output;

import java.nio.file.Path;
import java.util.List;
import org.marey.base.InputException;
import org.marey.model.Plan;
import org.marey.model.Timetable;

/** Reserves the format; not built yet. */
@picocli.CommandLine.Command
public final class MpsOutput implements OutputFormat {
  @Override
  public List<String> endings() {
    return List.of();
  }

  @Override
  public void write(Plan plan, Timetable timetable, Path file) throws InputException {
    throw new InputException(file + ": this format is not built yet");
  }
}
