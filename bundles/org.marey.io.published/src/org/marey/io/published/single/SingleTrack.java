package org.marey.io.published.single;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.marey.base.InputException;
import org.marey.io.published.Assumptions;
import org.marey.io.published.Imported;
import org.marey.io.published.line.ImportNotes;
import org.marey.io.published.line.PublishedTimetable;
import org.marey.model.Line;
import org.marey.model.SectionKind;
import org.marey.model.Station;
import org.marey.model.topology.Topology;
import org.marey.model.validation.PlanValidator;

/**
 * Says which sections a user wants as single track. Applying it is the last step of every import.
 *
 * @param choices each {@link #ALL}, {@link #INFERRED}, or two stations as "A..B"
 * @param keepsTracks whether the user gave the tracks each way, so that no station's become shared
 */
public record SingleTrack(List<String> choices, boolean keepsTracks) {
  /** Every section. */
  public static final String ALL = "all";

  /** The stretches that look single. */
  public static final String INFERRED = "inferred";

  /** Only what the source itself marks. */
  public static final SingleTrack NONE = new SingleTrack(List.of(), false);

  /** Refuses a choice that has none of the three forms. */
  public void validate() throws InputException {
    for (String choice : choices) {
      int dots = choice.lastIndexOf(NamedStretch.DOTS);
      boolean isStretch =
          dots > 0
              && !choice.substring(0, dots).isBlank()
              && !choice.substring(dots + NamedStretch.DOTS.length()).isBlank();
      if (!isStretch && !choice.equalsIgnoreCase(ALL) && !choice.equalsIgnoreCase(INFERRED)) {
        throw new InputException(
            "single track is all, inferred, or two stations as in Ash..Birch, not \""
                + choice
                + "\"");
      }
    }
  }

  /**
   * Changes the imported plan in place, and returns it with its new report. Sections that the
   * source marks as single are treated like the chosen ones. The source is for messages.
   */
  public Imported apply(Path source, Imported imported, Assumptions assumptions)
      throws InputException {
    validate();
    List<Line> lines = imported.plan().getLines();
    PublishedCalls traffic = new PublishedCalls(imported, assumptions.dwell());
    LikelySingleTrack evidence = new LikelySingleTrack(traffic);
    List<List<Station>> likely =
        lines.stream().flatMap(line -> evidence.on(line).stream()).toList();
    ImportNotes report = ImportNotes.of(imported);
    boolean doubted = doubtSource(lines, evidence, report);
    for (String choice : choices) {
      for (Station section : sections(source, choice, lines, likely, traffic.topology)) {
        section.setSection(SectionKind.SINGLE);
      }
    }
    List<Station> single = allSections(lines).stream().filter(SingleTrack::isSingle).toList();
    report.assume(
        single.isEmpty()
            ? "Every section is double track."
            : "Single track: " + String.join(", ", singleStretches(lines)) + ".");
    report.assume(
        likely.isEmpty()
            ? "No stretch looks single from where the published trains meet."
            : "These stretches look single, as opposing trains meet only at stations: "
                + String.join(", ", likely.stream().map(SingleTrack::name).toList())
                + ".");
    if (single.isEmpty()) {
      return doubted ? finish(imported, report) : report.replacing(imported);
    }
    for (PublishedCall call : traffic.calls()) {
      // Only shared tracks come from the source; the others were dealt for double track.
      if (call.place.getSharedTracks() == 0) {
        call.time.setTrack(0);
      }
    }
    new MeetTimes(traffic, single).run(report);
    CrossingStations stations = new CrossingStations(traffic, report);
    if (!keepsTracks) {
      stations.shareTracks(lines, assumptions.tracks());
    }
    stations.fitClearances(single);
    PlanValidator.requireValid(imported.plan(), source.toString());
    return finish(imported, report);
  }

  /** Single track is the default of some editors, and stays in files whose authors ignore it. */
  private static boolean doubtSource(
      List<Line> lines, LikelySingleTrack evidence, ImportNotes report) {
    List<String> doubled = new ArrayList<>();
    for (Line line : lines) {
      List<Station> stations = line.getStations();
      for (int index = 1; index < stations.size(); index++) {
        if (isSingle(stations.get(index)) && evidence.isPlainlyDouble(stations.get(index))) {
          stations.get(index).setSection(SectionKind.DOUBLE);
          doubled.add(name(stations.subList(index - 1, index + 1)));
        }
      }
    }
    report.dropAll(
        "The file's single track, where its trains meet on the open line all day", doubled);
    return !doubled.isEmpty();
  }

  private static Imported finish(Imported imported, ImportNotes report) {
    return PublishedTimetable.finish(imported.plan(), imported.summary(), report, imported.exact());
  }

  private static List<Station> sections(
      Path source, String choice, List<Line> lines, List<List<Station>> likely, Topology topology)
      throws InputException {
    if (choice.equalsIgnoreCase(ALL)) {
      return allSections(lines);
    } else if (choice.equalsIgnoreCase(INFERRED)) {
      return likely.stream().flatMap(stretch -> stretch.stream().skip(1)).toList();
    }
    return new NamedStretch(source, lines, topology).sections(choice);
  }

  private static List<Station> allSections(List<Line> lines) {
    return lines.stream().flatMap(line -> line.getStations().stream().skip(1)).toList();
  }

  private static boolean isSingle(Station section) {
    return section.getSection() == SectionKind.SINGLE;
  }

  private static List<String> singleStretches(List<Line> lines) {
    List<String> names = new ArrayList<>();
    for (Line line : lines) {
      List<Station> stations = line.getStations();
      int start = 0;
      for (int index = 1; index <= stations.size(); index++) {
        if (index == stations.size() || !isSingle(stations.get(index))) {
          if (index - start > 1) {
            names.add(name(stations.subList(start, index)));
          }
          start = index;
        }
      }
    }
    return names;
  }

  private static String name(List<Station> stretch) {
    return stretch.get(0).getName() + NamedStretch.DOTS + stretch.get(stretch.size() - 1).getName();
  }
}
