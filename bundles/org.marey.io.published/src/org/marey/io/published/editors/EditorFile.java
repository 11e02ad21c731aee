package org.marey.io.published.editors;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.marey.base.FileFaults;
import org.marey.base.InputException;
import org.marey.base.text.Wording;
import org.marey.io.published.Assumptions;
import org.marey.io.published.Imported;
import org.marey.io.published.Stretch;
import org.marey.io.published.line.ImportNotes;
import org.marey.io.published.line.PlanBuilder;
import org.marey.io.published.line.PublishedLink;
import org.marey.io.published.line.PublishedNetwork;
import org.marey.io.published.line.UniqueNames;
import org.marey.io.published.line.Working;
import org.marey.io.sheet.InputFiles;
import org.marey.io.sheet.TextDecoder;

/**
 * Opens a file of OuDia, OuDiaSecond, jTrainGraph, FPLedit or Netzgrafik-Editor, and makes a plan
 * of it.
 */
public final class EditorFile {
  /** A plan, and what its file holds. */
  public record Result(Imported imported, FileCounts contents) {}

  private static final int MOST_MEGABYTES = 64;
  private static final int START_BYTES = 1024;
  private static final List<String> ENDINGS = List.of(".oud", ".oud2", ".fpl", ".json");

  private final Path file;
  private final EditorFormat format;

  private EditorFile(Path file, EditorFormat format) {
    this.file = file;
    this.format = format;
  }

  /** Empty for a file that neither starts nor is named like one of these. The content decides. */
  public static Optional<EditorFile> open(Path file) throws InputException {
    try (InputStream in = new BufferedInputStream(InputFiles.open(file))) {
      in.mark(START_BYTES);
      // Without byte order marks and zeros, the start reads the same in every encoding.
      String start =
          new String(in.readNBytes(START_BYTES), StandardCharsets.ISO_8859_1)
              .replaceAll("[^!-~]", "");
      in.reset();
      String ending = InputFiles.ending(file);
      if (start.startsWith("FileType=OuDia")) {
        return of(file, new OuDiaReader(OuDiaBlocks.read(file, bytes(file, in))));
      } else if (start.startsWith("<")
          && (start.contains(FplReader.ROOT) || ending.equals(".fpl"))) {
        return of(file, new FplReader(XmlElements.read(file, bytes(file, in))));
      } else if (start.startsWith("{\"") || start.startsWith("{") && ending.equals(".json")) {
        return of(file, new NetzgrafikReader(JsonNode.read(file, EditorText.of(bytes(file, in)))));
      } else if (ENDINGS.contains(ending)) {
        throw new InputException(
            file
                + (start.isEmpty() ? ": the file is empty" : ": this is no timetable")
                + "; a file of OuDia starts with FileType=OuDia, one of jTrainGraph or FPLedit is"
                + " XML, and one of Netzgrafik-Editor is a JSON object");
      }
      return Optional.empty();
    } catch (TextDecoder.NotText refusal) {
      throw new InputException(file + ": " + refusal.getMessage(), refusal);
    } catch (IOException failure) {
      throw FileFaults.cannotRead(file, failure);
    }
  }

  /** The name of the program that writes such files. */
  public String editor() {
    return format.editor();
  }

  /**
   * The names among which {@link TrainSelection#diagram} chooses; empty where there is no choice.
   */
  public List<String> diagrams() {
    return format.diagrams();
  }

  /** Whether a {@link TrainSelection#day} can be chosen. */
  public boolean hasDays() {
    return format.hasDays();
  }

  /** Whether it is a pattern that is repeated over the hours of the selection. */
  public boolean isPattern() {
    return format.isPattern();
  }

  /**
   * Its sections are single where the file says so, but their meets are still to be fitted.
   *
   * @param tracksGiven whether the assumptions' tracks are to replace those of the file
   */
  public Result toPlan(
      TrainSelection selection, Stretch stretch, Assumptions assumptions, boolean tracksGiven)
      throws InputException {
    requireApplicable(selection);
    ImportNotes report = new ImportNotes();
    EditorRailway railway = format.read(selection, report);
    railway.report(report);
    requireTrains(railway, report);
    StationTracks tracks = new StationTracks(railway, !tracksGiven);
    Map<Working, Working> placed = new IdentityHashMap<>();
    railway.workings.forEach(working -> placed.put(working, tracks.applyTo(working)));
    PublishedNetwork network =
        new RailwayLines(railway, !tracksGiven, report)
            .network(railway.workings.stream().map(placed::get).toList());
    if (!stretch.equals(Stretch.WHOLE) && !isPlainLine(network)) {
      throw new InputException(
          file
              + ": the railway has several lines or trains that reverse, so no stretch can be cut out (--from, --to)");
    }
    if (tracksGiven && !railway.tracks.isEmpty()) {
      report.drop("The file's station tracks, as a number of tracks each way is given.");
    }
    report.assume(
        "A train keeps off the tracks that only opposing ones use, at", tracks.restricted());
    List<PublishedLink> links =
        railway.links.stream()
            .map(
                link ->
                    new PublishedLink(
                        link.kind(),
                        placed.get(link.from()),
                        link.station(),
                        placed.get(link.to()),
                        link.toStation(),
                        link.least()))
            .toList();
    PlanBuilder builder = new PlanBuilder(file, assumptions, report);
    builder.introduce(railway.contents.sentence());
    if (!railway.comment.isBlank()) {
      builder.introduce(
          "Its comment: "
              + railway
                  .comment
                  .lines()
                  .map(UniqueNames::tidy)
                  .filter(text -> !text.isEmpty())
                  .collect(Collectors.joining(" / ")));
    }
    String name = railway.name.isEmpty() ? InputFiles.stem(file) : railway.name;
    return new Result(builder.build(name, List.of(network), links, stretch), railway.contents);
  }

  private static boolean isPlainLine(PublishedNetwork network) {
    return network.lines().size() == 1
        && network.workings().stream()
            .allMatch(working -> Set.copyOf(working.stations()).size() == working.halts().size());
  }

  private void requireApplicable(TrainSelection selection) throws InputException {
    String lacking = null;
    if (selection.diagram() != null && diagrams().isEmpty()) {
      lacking = "diagrams to choose from (--diagram)";
    } else if (selection.day() != null && !hasDays()) {
      lacking = "days of the week (--day); its diagrams stand for kinds of day (--diagram)";
    } else if (selection.from() != null && !isPattern()) {
      lacking = "pattern to repeat (--between); it lists its trains";
    }
    if (lacking != null) {
      throw new InputException(file + ": a file of " + editor() + " has no " + lacking);
    }
  }

  private void requireTrains(EditorRailway railway, ImportNotes report) throws InputException {
    if (!railway.workings.isEmpty()) {
      return;
    }
    String stations = Wording.count(railway.contents.stations(), "station");
    List<String> problems = new ArrayList<>();
    problems.add(
        railway.contents.trains() == 0
            ? file + ": no trains: the file has " + stations + ", and no train with times at two"
            : file
                + ": no trains are left of the file's "
                + railway.contents.trains()
                + " with this choice");
    report.dropped().forEach(sentence -> problems.add("Left out: " + sentence));
    throw new InputException(problems);
  }

  private static Optional<EditorFile> of(Path file, EditorFormat format) {
    return Optional.of(new EditorFile(file, format));
  }

  private static byte[] bytes(Path file, InputStream in) throws IOException, InputException {
    byte[] bytes = in.readNBytes((MOST_MEGABYTES << 20) + 1);
    if (bytes.length > MOST_MEGABYTES << 20) {
      throw new InputException(
          file + ": the file is larger than the limit of " + MOST_MEGABYTES + " MB");
    }
    return bytes;
  }
}
