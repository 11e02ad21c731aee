package org.marey.cli.output;

import java.nio.file.Path;
import java.util.List;
import org.marey.base.InputException;
import org.marey.model.Plan;
import org.marey.model.Timetable;
import org.marey.planning.Snapshots;
import org.marey.solver.mip.Mps;
import picocli.CommandLine.Command;

/** Writes the event MIP of the whole plan as an MPS file, for another solver. */
@Command
public final class MpsOutput implements OutputFormat {
  @Override
  public List<String> endings() {
    return List.of(".mps");
  }

  @Override
  public void write(Plan plan, Timetable timetable, Path file) throws InputException {
    Mps.write(Snapshots.network(plan), file);
  }
}
