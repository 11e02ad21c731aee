package org.marey.cli.output;

import java.nio.file.Path;
import java.util.List;
import org.marey.base.InputException;
import org.marey.cli.support.TimeOfDay;
import org.marey.diagram.print.Paper;
import org.marey.diagram.print.Picture;
import org.marey.diagram.traffic.StationAxis;
import org.marey.model.Plan;
import org.marey.model.Timetable;
import picocli.CommandLine.Option;

/** Writes the time-distance diagram or the occupancy chart as SVG, PNG or PDF. */
public final class PictureOutput implements OutputFormat {
  @Option(
      names = "--picture",
      paramLabel = "KIND",
      description =
          "For .svg, .png and .pdf: diagram (time and distance; the default) or occupancy (of the tracks).")
  private Picture.Kind kind;

  @Option(
      names = "--picture-from",
      paramLabel = "H:MM",
      converter = TimeOfDay.class,
      description = "Where the picture starts (default: before the first train).")
  private Integer from;

  @Option(
      names = "--picture-to",
      paramLabel = "H:MM",
      converter = TimeOfDay.class,
      description = "Where it ends (default: after the last train).")
  private Integer to;

  @Option(names = "--picture-line", paramLabel = "NAME", description = "Draw only this line.")
  private String line;

  @Option(
      names = "--picture-train",
      paramLabel = "NAME",
      description = "Draw the way of this train, with all others on it.")
  private String train;

  @Option(
      names = "--picture-first",
      paramLabel = "STATION",
      description = "The station at which the drawn route starts.")
  private String first;

  @Option(
      names = "--picture-last",
      paramLabel = "STATION",
      description = "The station at which it ends, on the same line or another.")
  private String last;

  @Option(
      names = "--picture-type",
      paramLabel = "TYPE",
      description = "Draw only the trains of this type; may be repeated.")
  private List<String> types;

  @Option(
      names = "--picture-axis",
      paramLabel = "AXIS",
      description =
          "How stations are spaced: km, time or even (default: the first on which all names fit).")
  private StationAxis axis;

  @Option(names = "--picture-flip", description = "Put the first station at the bottom.")
  private boolean flipped;

  @Option(names = "--picture-no-minutes", description = "Leave out the minute figures.")
  private boolean withoutMinutes;

  @Option(
      names = "--picture-towards",
      paramLabel = "STATION",
      description = "Draw only the trains that head for this end of the route.")
  private String towards;

  @Option(
      names = "--picture-station",
      paramLabel = "NAME",
      description = "Draw the occupancy of this station only; may be repeated.")
  private List<String> stations;

  @Option(
      names = "--picture-title",
      paramLabel = "TEXT",
      description = "The picture's title (default: the plan's name).")
  private String title;

  @Option(
      names = "--paper",
      paramLabel = "SIZE",
      description = "For .pdf: a4 (the default), a3, letter or tabloid.")
  private Paper paper;

  @Option(
      names = "--page-span",
      paramLabel = "H:MM",
      converter = TimeOfDay.class,
      description = "For .pdf: the time across one page (default: what can be read).")
  private Integer pageSeconds;

  @Override
  public List<String> endings() {
    return List.of(".svg", ".png", ".pdf");
  }

  @Override
  public void prepare(Plan plan, Path file) throws InputException {
    picture(plan, null).check(file);
  }

  @Override
  public void write(Plan plan, Timetable timetable, Path file) throws InputException {
    picture(plan, timetable).write(file);
  }

  /** The picture that the options describe, for a command that adds to it. */
  public Picture picture(Plan plan, Timetable timetable) {
    return new Picture(plan, timetable)
        .kind(kind)
        .range(from, to)
        .line(line)
        .wayOf(train)
        .between(first, last)
        .types(types)
        .axis(axis)
        .flipped(flipped)
        .minutes(!withoutMinutes)
        .towards(towards)
        .stations(stations)
        .title(title)
        .paper(paper)
        .pageSeconds(pageSeconds);
  }
}
