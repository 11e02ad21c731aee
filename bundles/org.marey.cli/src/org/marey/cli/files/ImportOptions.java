package org.marey.cli.files;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.marey.base.FileFaults;
import org.marey.base.InputException;
import org.marey.cli.support.JsonOption;
import org.marey.io.PlanFiles;
import org.marey.io.published.Assumptions;
import org.marey.io.published.Imported;
import org.marey.io.published.Stretch;
import org.marey.model.Junction;
import org.marey.model.Line;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Holds the options that the import commands share, and writes and reports their result. */
final class ImportOptions {
  @Spec private CommandSpec spec;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "PLAN",
      description = "The plan to write: .marey, .xlsx or a folder. Without it, only the report.")
  private Path output;

  @Option(names = "--from", paramLabel = "STATION", description = "Start the line here.")
  private String from;

  @Option(names = "--to", paramLabel = "STATION", description = "End the line here.")
  private String to;

  @Option(
      names = "--tracks",
      paramLabel = "N",
      description =
          "Tracks each way, and more where trains overtake (default: 1, and on single track one for both ways).")
  private Integer tracks;

  @Mixin private SingleTrackOption singleTrack;

  @Option(
      names = "--headway",
      paramLabel = "SECONDS",
      description =
          "At every station (default: "
              + Assumptions.USUAL_HEADWAY
              + ", and less where the published trains follow closer).")
  private Integer headway;

  @Option(
      names = "--dwell",
      paramLabel = "SECONDS",
      description = "At a stop with only one published time (default: ${DEFAULT-VALUE}).")
  private int dwell = Assumptions.DEFAULT.dwell();

  @Option(
      names = "--max-dwell",
      paramLabel = "SECONDS",
      description = "How long a train may stand at a stop (default: ${DEFAULT-VALUE}).")
  private int maxDwell = Assumptions.DEFAULT.maxDwell();

  @Option(
      names = "--margin",
      paramLabel = "PERCENT",
      description = "How much quicker than published a train may run (default: ${DEFAULT-VALUE}).")
  private int margin = Assumptions.DEFAULT.margin();

  @Option(
      names = "--slowdown",
      paramLabel = "PERCENT",
      description = "How much slower than published a train may run (default: ${DEFAULT-VALUE}).")
  private int slowdown = Assumptions.DEFAULT.slowdown();

  @Option(
      names = "--windows",
      paramLabel = "stops|origin",
      description = "Where a train may not leave before its published time (default: stops).")
  private Assumptions.Windows windows = Assumptions.DEFAULT.windows();

  @Mixin private JsonOption json;

  JsonOption json() {
    return json;
  }

  boolean hasOutput() {
    return output != null;
  }

  boolean hasTracks() {
    return tracks != null;
  }

  Stretch stretch() {
    return new Stretch(from, to);
  }

  Assumptions assumptions() {
    return new Assumptions(
        tracks == null ? Assumptions.DEFAULT.tracks() : tracks,
        headway,
        dwell,
        maxDwell,
        margin,
        slowdown,
        windows);
  }

  /** Refuses before a long read what would be refused after it. */
  void prepare(Path source) throws InputException {
    assumptions().validate();
    singleTrack.wish(hasTracks()).validate();
    if (output != null) {
      PlanFiles.requireWritable(output);
      requireOtherFile(source);
    }
  }

  private void requireOtherFile(Path source) throws InputException {
    try {
      if (Files.isRegularFile(output) && Files.isSameFile(source, output)) {
        throw new InputException(output + ": the plan would replace the file that it is made from");
      }
    } catch (IOException failure) {
      throw FileFaults.cannotRead(source, failure);
    }
  }

  /**
   * Adds the single track, writes the plan and prints the report. The answer holds the command's
   * own JSON fields.
   */
  void finish(Path source, Imported read, JsonObject answer) throws InputException {
    Imported imported = singleTrack.wish(hasTracks()).apply(source, read, assumptions());
    if (output != null) {
      PlanFiles.write(imported.plan(), output);
    }
    if (json.isWanted()) {
      Gson gson = new Gson();
      answer.add(
          "lines",
          gson.toJsonTree(imported.plan().getLines().stream().map(Line::getName).toList()));
      answer.addProperty(
          "stations",
          imported.plan().getLines().stream()
              .flatMap(line -> line.getStations().stream())
              .map(station -> station.getJunction() == Junction.NO ? station : station.getName())
              .distinct()
              .count());
      answer.addProperty("trains", imported.plan().getTimetables().get(0).getRuns().size());
      answer.addProperty("violations", imported.violations());
      answer.add("assumed", gson.toJsonTree(imported.assumed()));
      answer.add("dropped", gson.toJsonTree(imported.dropped()));
      json.print(answer);
      return;
    }
    PrintWriter out = spec.commandLine().getOut();
    imported.report().lines().forEach(out::println);
    out.println();
    out.println(
        output == null
            ? "Nothing was written; name the plan with -o."
            : "Wrote " + output + ", with the timetable \"" + Imported.TIMETABLE + "\".");
  }
}
