package org.marey.cli.output;

import java.nio.file.Path;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.marey.base.AtomicFile;
import org.marey.base.InputException;
import org.marey.base.text.Wording;
import org.marey.io.published.gtfs.Coordinates;
import org.marey.io.published.gtfs.FeedNeeds;
import org.marey.io.published.gtfs.FeedWriter;
import org.marey.model.MareyFactory;
import org.marey.model.Plan;
import org.marey.model.Publication;
import org.marey.model.Timetable;
import picocli.CommandLine.Option;

/** Writes a timetable as a GTFS feed. Its options supply what a feed needs and the plan lacks. */
public final class GtfsOutput implements OutputFormat {
  @Option(names = "--agency", paramLabel = "NAME", description = "GTFS: who runs the trains.")
  private String agency;

  @Option(names = "--agency-url", paramLabel = "URL", description = "GTFS: its web address.")
  private String agencyUrl;

  @Option(names = "--time-zone", paramLabel = "ZONE", description = "GTFS: such as Europe/Paris.")
  private String timeZone;

  @Option(names = "--first-date", paramLabel = "YYYY-MM-DD", description = "GTFS: the first day.")
  private String firstDate;

  @Option(names = "--last-date", paramLabel = "YYYY-MM-DD", description = "GTFS: the last day.")
  private String lastDate;

  @Option(
      names = "--weekdays",
      split = ",",
      paramLabel = "DAY",
      description = "GTFS: such as sat,sun (default: every day).")
  private List<String> weekdays;

  @Option(
      names = "--coordinates",
      paramLabel = "TABLE",
      description = "GTFS: a table with the columns station, latitude and longitude.")
  private Path coordinates;

  @Override
  public List<String> endings() {
    return List.of(".zip");
  }

  @Override
  public void prepare(Plan plan, Path file) throws InputException {
    AtomicFile.requireWritable(file);
    supply(plan);
    List<String> problems = new ArrayList<>();
    for (FeedNeeds.Lack lack : FeedNeeds.lacks(plan, days())) {
      String option = "--" + Wording.id(lack.need());
      problems.add(file + ": " + lack.message() + "; give " + option);
    }
    if (!problems.isEmpty()) {
      throw new InputException(problems);
    }
  }

  @Override
  public void write(Plan plan, Timetable timetable, Path file) throws InputException {
    if (timetable == null) {
      throw new InputException(file + ": a feed needs a timetable; solve the plan with -o " + file);
    }
    prepare(plan, file);
    FeedWriter.write(plan, timetable, days(), file);
  }

  private void supply(Plan plan) throws InputException {
    Publication given =
        Objects.requireNonNullElseGet(
            plan.getPublication(), MareyFactory.eINSTANCE::createPublication);
    Optional.ofNullable(agency).ifPresent(given::setAgency);
    Optional.ofNullable(agencyUrl).ifPresent(given::setAgencyUrl);
    Optional.ofNullable(timeZone).ifPresent(given::setTimeZone);
    Optional.ofNullable(firstDate).ifPresent(given::setFirstDate);
    Optional.ofNullable(lastDate).ifPresent(given::setLastDate);
    plan.setPublication(given);
    if (coordinates != null) {
      Coordinates.read(coordinates, plan);
    }
  }

  private Set<DayOfWeek> days() throws InputException {
    if (weekdays == null) {
      return EnumSet.allOf(DayOfWeek.class);
    }
    Set<DayOfWeek> days = EnumSet.noneOf(DayOfWeek.class);
    for (String typed : weekdays) {
      String start = typed.strip().toUpperCase(Locale.ROOT);
      days.add(
          Arrays.stream(DayOfWeek.values())
              .filter(day -> start.length() > 1 && day.name().startsWith(start))
              .findFirst()
              .orElseThrow(
                  () ->
                      new InputException(
                          "--weekdays: \"" + typed + "\" is not a day such as mon")));
    }
    return days;
  }
}
