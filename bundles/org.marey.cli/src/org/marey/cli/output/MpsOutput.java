package org.marey.cli.output;

import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.marey.base.AtomicFile;
import org.marey.base.InputException;
import org.marey.model.Plan;
import org.marey.model.Timetable;
import org.marey.planning.Snapshots;
import org.marey.solver.engine.Task;
import org.marey.solver.mip.EventMip;
import org.marey.solver.mip.Mps;
import org.marey.solver.mip.SearchSpace;
import org.marey.solver.snapshot.Corridor;
import picocli.CommandLine.Command;

/** The event MIP of all lines and directions, for another solver. */
@Command
public final class MpsOutput implements OutputFormat {
  @Override
  public List<String> endings() {
    return List.of(".mps");
  }

  @Override
  public void write(Plan plan, Timetable timetable, Path file) throws InputException {
    List<EventMip> models = new ArrayList<>();
    for (Corridor corridor : Snapshots.of(plan)) {
      Optional<EventMip> model = EventMip.of(new Task(corridor));
      if (model.isEmpty()) {
        throw new InputException(
            String.format(
                Locale.ROOT,
                "%s: the MIP of %s is too large: two of its %d trains may meet at a station in more"
                    + " than %,d ways. Write a shorter period.",
                file,
                corridor.title(),
                corridor.trains().size(),
                SearchSpace.MOST_MEETINGS));
      }
      models.add(model.get());
    }
    AtomicFile.write(
        file,
        out -> {
          Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.US_ASCII));
          Mps.write(models, text);
          text.flush();
        });
  }
}
