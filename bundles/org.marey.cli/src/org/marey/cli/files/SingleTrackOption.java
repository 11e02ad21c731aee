package org.marey.cli.files;

import java.util.ArrayList;
import java.util.List;
import org.marey.io.published.single.SingleTrack;
import picocli.CommandLine.Option;

/** Reads the option {@code --single-track} of the imports. */
final class SingleTrackOption {
  @Option(
      names = "--single-track",
      paramLabel = "all|inferred|A..B",
      description =
          "Single track everywhere, where the report says that it looks so, or between two"
              + " stations; may be given several times.")
  private List<String> choices = new ArrayList<>();

  SingleTrack wish(boolean tracksGiven) {
    return new SingleTrack(choices, tracksGiven);
  }
}
