package org.marey.io.published.line;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.marey.base.Clock;
import org.marey.base.InputException;
import org.marey.base.Limits;
import org.marey.base.text.Wording;
import org.marey.io.published.Assumptions;
import org.marey.io.published.Imported;
import org.marey.io.published.Stretch;
import org.marey.model.Line;
import org.marey.model.MareyFactory;
import org.marey.model.Plan;
import org.marey.model.StationTime;
import org.marey.model.Timetable;
import org.marey.model.validation.PlanValidator;

/** Makes a plan from published lines, whichever kind of file they came from. */
public final class PlanBuilder {
  private final Path source;
  private final Assumptions assumptions;
  private final ImportNotes report;
  private final Plan plan = MareyFactory.eINSTANCE.createPlan();
  private final Timetable published = MareyFactory.eINSTANCE.createTimetable();
  private final List<RailwayBuilder> railways = new ArrayList<>();
  private final List<String> summary = new ArrayList<>();
  private final Set<StationTime> exact = new HashSet<>();

  /** Builds one plan. The source is for messages. */
  public PlanBuilder(Path source, Assumptions assumptions, ImportNotes report) {
    this.source = source;
    this.assumptions = assumptions;
    this.report = report;
  }

  /** Starts the summary with a sentence on the source. */
  public void introduce(String sentence) {
    summary.add(sentence);
  }

  /** A valid plan of lines that join no other, with the published times as its timetable. */
  public Imported build(String name, List<PublishedLine> lines, Stretch stretch)
      throws InputException {
    addTrains(name, lines.stream().map(PublishedNetwork::of).toList(), List.of(), stretch);
    return finish();
  }

  /**
   * The same for networks, with trains at regular intervals as series. The junctions of different
   * networks have different names.
   *
   * @param stretch other than the whole only for single lines on which no train reverses
   */
  public Imported build(
      String name, List<PublishedNetwork> networks, List<PublishedLink> links, Stretch stretch)
      throws InputException {
    addTrains(name, networks, links, stretch);
    RegularTrains.gather(plan, report);
    return finish();
  }

  private void addTrains(
      String name, List<PublishedNetwork> networks, List<PublishedLink> links, Stretch stretch)
      throws InputException {
    assumptions.validate();
    requireSize(networks);
    plan.setName(name);
    reportAssumptions(networks);
    if (stretch.equals(Stretch.WHOLE)) {
      networks.forEach(network -> railways.add(new RailwayBuilder(network, assumptions, report)));
    } else {
      addStretch(networks.stream().flatMap(network -> network.lines().stream()).toList(), stretch);
    }
    TrainLinks ties =
        new TrainLinks(links, railways.stream().flatMap(part -> part.runs().stream()).toList());
    for (RailwayBuilder railway : railways) {
      List<Line> lines = railway.build();
      plan.getLines().addAll(lines);
      published.getRuns().addAll(railway.publishedTimes(exact));
      IntStream.range(0, lines.size()).mapToObj(railway::summary).forEach(summary::add);
    }
    railways.clear();
    ties.addTo(plan, report);
    if (plan.getLines().size() > 1) {
      summary.add(
          "In all: "
              + Wording.count(plan.getLines().size(), "line")
              + " and "
              + Wording.count(published.getRuns().size(), "train")
              + ".");
    }
  }

  private Imported finish() throws InputException {
    PlanValidator.requireValid(plan, source.toString());
    plan.getTimetables().add(published);
    return PublishedTimetable.finish(plan, summary, report, exact);
  }

  /** Refuses more trains or calls than a plan may hold. */
  public static void requireSize(Path source, long trains, long calls) throws InputException {
    if (trains > Limits.TRAINS || calls > Limits.CALLS) {
      throw new InputException(
          source
              + ": too many trains: a plan may hold "
              + Limits.TRAINS
              + " trains with "
              + Limits.CALLS
              + " calls at stations");
    }
  }

  private void requireSize(List<PublishedNetwork> networks) throws InputException {
    long trains = 0;
    long calls = 0;
    for (PublishedLine line : networks.stream().flatMap(all -> all.lines().stream()).toList()) {
      Map<String, Integer> indices = new HashMap<>();
      line.places().forEach(place -> indices.put(place.name(), indices.size()));
      for (Working working : line.workings()) {
        Halt first = working.halts().get(0);
        Halt last = working.halts().get(working.halts().size() - 1);
        trains++;
        int span =
            indices.getOrDefault(last.station(), 0) - indices.getOrDefault(first.station(), 0);
        calls += Math.max(working.halts().size(), Math.abs(span) + 1);
        if (last.departure() > Limits.TIME - Assumptions.MOST_SECONDS) {
          throw new InputException(
              source
                  + ": train "
                  + working.name()
                  + " runs past the limit of "
                  + Clock.formatShort(Limits.TIME - Assumptions.MOST_SECONDS));
        }
      }
    }
    requireSize(source, trains, calls);
  }

  private void addStretch(List<PublishedLine> lines, Stretch stretch) throws InputException {
    List<String> stations =
        lines.stream().flatMap(line -> line.stations().stream()).distinct().toList();
    String from =
        stretch.from() == null ? null : UniqueNames.station(source, stretch.from(), stations);
    String to = stretch.to() == null ? null : UniqueNames.station(source, stretch.to(), stations);
    List<String> without = new ArrayList<>();
    for (PublishedLine line : lines) {
      int start = from == null ? 0 : line.stations().indexOf(from);
      int end = to == null ? line.places().size() - 1 : line.stations().indexOf(to);
      if (start < 0 || end < 0) {
        without.add(line.name());
      } else if (start == end) {
        throw new InputException(
            source
                + ": the stretch starts and ends at "
                + line.stations().get(start)
                + "; give two different stations");
      } else if (start < end) {
        add(line, start, end);
      } else {
        List<SourceStation> places = new ArrayList<>(line.places());
        Collections.reverse(places);
        int last = places.size() - 1;
        add(new PublishedLine(line.name(), places, line.workings()), last - start, last - end);
      }
    }
    if (railways.stream().allMatch(railway -> railway.runs().isEmpty())) {
      throw new InputException(source + ": no train runs on the stretch between these stations");
    }
    report.drop("Lines that lack the stretch", without);
  }

  private void add(PublishedLine line, int from, int to) {
    RailwayBuilder railway = new RailwayBuilder(PublishedNetwork.of(line), assumptions, report);
    railway.cut(from, to);
    railways.add(railway);
  }

  private void reportAssumptions(List<PublishedNetwork> networks) {
    List<StationLayout> layouts =
        networks.stream()
            .flatMap(network -> network.lines().stream())
            .flatMap(line -> line.places().stream())
            .map(SourceStation::layout)
            .distinct()
            .toList();
    if (layouts.stream().anyMatch(layout -> layout.tracks() > 0)) {
      report.assume("The tracks that the file gives a station serve both directions.");
    }
    boolean stated =
        layouts.stream().anyMatch(layout -> layout.tracks() > 0 || layout.headway() != null);
    report.assume(
        (stated ? "Where the file does not say, stations have " : "Stations have ")
            + Wording.count(assumptions.tracks(), "track")
            + " each way and a headway of "
            + Clock.formatDuration(
                Objects.requireNonNullElse(assumptions.headway(), Assumptions.USUAL_HEADWAY))
            + ".");
    report.assume(
        "A train may run "
            + assumptions.margin()
            + "% quicker or "
            + assumptions.slowdown()
            + "% slower than the median of its pattern, and stand up to "
            + Clock.formatDuration(assumptions.maxDwell())
            + " at a stop; its own published times are always allowed.");
    report.assume(
        assumptions.dwell() == 0
            ? "A stop with a single time takes no time of its own: the running time includes it."
            : "A stop with a single time takes " + Clock.formatDuration(assumptions.dwell()) + ".");
    report.assume(
        assumptions.windows() == Assumptions.Windows.STOPS
            ? "No train leaves a stop before its published time."
            : "No train leaves its first station before its published time.");
  }
}
