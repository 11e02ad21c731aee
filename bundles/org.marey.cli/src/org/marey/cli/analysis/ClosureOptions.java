package org.marey.cli.analysis;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.marey.analysis.Period;
import org.marey.analysis.works.Closure;
import org.marey.analysis.works.WorksOutcome;
import org.marey.base.InputException;
import org.marey.cli.output.Outputs;
import org.marey.cli.support.TimeOfDay;
import org.marey.model.Plan;
import org.marey.solver.snapshot.Network;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of simulate that describe engineering works. */
public final class ClosureOptions {
  @Option(
      names = "--close",
      paramLabel = "PLACE",
      description = "Plan around a closure of A..B, A..VIA..B or STATION:TRACK.")
  private String place;

  @Option(
      names = "--between",
      arity = "2",
      paramLabel = "H:MM",
      converter = TimeOfDay.class,
      description = "When it is closed.")
  private List<Integer> between;

  @Option(
      names = "--one-track",
      description = "Close only one of two tracks, and work the other as single.")
  private boolean oneTrack;

  @Option(
      names = "--known-at",
      paramLabel = "H:MM",
      converter = TimeOfDay.class,
      description = "Nothing changes before then. Default: the start of the day.")
  private Integer knownAt;

  @Option(
      names = "--best-time",
      description = "Also find when in the day a closure of that length hurts least.")
  private boolean bestTime;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description = "Write the times around the closure, in any format of solve.")
  private Path output;

  @Mixin private Outputs outputs;

  /** Refuses the other options without a closure. */
  boolean isGiven() throws InputException {
    if (place == null
        && (between != null || oneTrack || knownAt != null || bestTime || output != null)) {
      throw new InputException(
          "--between, --one-track, --known-at, --best-time and -o are about a closure, so name it with --close.");
    }
    return place != null;
  }

  Period period() throws InputException {
    if (between == null) {
      throw new InputException(
          "Say when " + place + " is closed, for example with --between 10:00 14:00.");
    }
    return QuestionCommand.window(between);
  }

  /** Refuses early, too, an output that cannot be written. */
  Closure in(Plan plan, Network network, String line) throws InputException {
    outputs.prepare(plan, output);
    return Closure.parse(network, place, line, oneTrack);
  }

  OptionalInt knownAt() {
    return knownAt == null ? OptionalInt.empty() : OptionalInt.of(knownAt);
  }

  boolean triesOtherTimes() {
    return bestTime;
  }

  /** Returns the file, if one was asked for. */
  Optional<Path> write(Plan plan, WorksOutcome outcome) throws InputException {
    if (output != null) {
      outputs.write(plan, outcome.addTo(plan), output);
    }
    return Optional.ofNullable(output);
  }
}
