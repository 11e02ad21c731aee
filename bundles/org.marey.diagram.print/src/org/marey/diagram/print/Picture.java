package org.marey.diagram.print;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.marey.base.AtomicFile;
import org.marey.base.InputException;
import org.marey.diagram.traffic.ChartRoute;
import org.marey.diagram.traffic.StationAxis;
import org.marey.model.Plan;
import org.marey.model.Timetable;
import org.marey.solver.snapshot.Schedule;

/**
 * Draws a chart of a valid plan without a display, as SVG, PNG or paged PDF. Each setter returns
 * the picture, and takes null for its default.
 */
public final class Picture {
  /** What is drawn. */
  public enum Kind {
    /** The time-distance diagram. */
    DIAGRAM,
    /** Which train holds which track of the stations. */
    OCCUPANCY
  }

  private final Plan plan;
  private final Timetable timetable;
  private Kind kind;
  private String title;
  private String line;
  private String train;
  private String firstStation;
  private String lastStation;
  private ChartRoute route;
  private List<String> types;
  private StationAxis axis;
  private boolean flipped;
  private boolean minutes = true;
  private String towards;
  private List<String> stations;
  private Integer from;
  private Integer to;
  private String comparedName;
  private List<Schedule> compared;
  private Paper paper;
  private Integer pageSeconds;

  /** Without a timetable, the trains are drawn as requested, with their conflicts. */
  public Picture(Plan plan, Timetable timetable) {
    this.plan = plan;
    this.timetable = timetable;
  }

  /** By default the time-distance diagram. */
  public Picture kind(Kind value) {
    kind = value;
    return this;
  }

  /** By default the plan's name. */
  public Picture title(String value) {
    title = value;
    return this;
  }

  /** The name of the one line to draw; by default each line in turn. */
  public Picture line(String name) {
    line = name;
    return this;
  }

  /** Draws the way of the train with this name, in place of a line. */
  public Picture wayOf(String name) {
    train = name;
    return this;
  }

  /** A stretch of the line or the way, or without either the route between any two stations. */
  public Picture between(String first, String last) {
    firstStation = first;
    lastStation = last;
    return this;
  }

  /** A route of the plan, in place of any that is named. */
  public Picture route(ChartRoute value) {
    route = value;
    return this;
  }

  /** Only the trains of these types; by default all. */
  public Picture types(List<String> names) {
    types = names;
    return this;
  }

  /** By default the first axis on which every station can be named. */
  public Picture axis(StationAxis value) {
    axis = value;
    return this;
  }

  /** Whether the first station is at the bottom. */
  public Picture flipped(boolean value) {
    flipped = value;
    return this;
  }

  /** Whether there are minute figures where they have room; by default there are. */
  public Picture minutes(boolean value) {
    minutes = value;
    return this;
  }

  /** Only the trains that head for this end station of the route; by default both directions. */
  public Picture towards(String station) {
    towards = station;
    return this;
  }

  /** The names of the stations in an occupancy chart; by default all. */
  public Picture stations(List<String> names) {
    stations = names;
    return this;
  }

  /** In seconds from midnight; by default from the first train to the last. */
  public Picture range(Integer start, Integer end) {
    from = start;
    to = end;
    return this;
  }

  /** The times of a second timetable, drawn dashed under the first. Its trains may be others. */
  public Picture compared(String name, List<Schedule> schedules) {
    comparedName = name;
    compared = schedules;
    return this;
  }

  /** For a PDF; by default A4. */
  public Picture paper(Paper value) {
    paper = value;
    return this;
  }

  /** The time across one page of a PDF; by default what can be read on the paper. */
  public Picture pageSeconds(Integer value) {
    pageSeconds = value;
    return this;
  }

  /** Refuses what {@link #write} would refuse for any timetable, such as an unknown line. */
  public void check(Path file) throws InputException {
    PictureContents contents = contents(file + ": ");
    if (isPdf(file)) {
      PdfPages.check(contents, pageSeconds, file);
    }
  }

  /** Writes atomically: a PDF where the name ends in .pdf, a PNG for .png, else an SVG. */
  public void write(Path file) throws InputException {
    check(file);
    PictureContents contents = contents(file + ": ");
    if (isPdf(file)) {
      new PdfPages(contents, paper == null ? Paper.A4 : paper, pageSeconds).write(file);
    } else {
      SingleSheet sheet = new SingleSheet(contents);
      byte[] bytes =
          endsIn(file, ".png") ? sheet.toPng(file) : sheet.toSvg().getBytes(StandardCharsets.UTF_8);
      AtomicFile.write(file, out -> out.write(bytes));
    }
  }

  /** A PNG within so many pixels of what {@link #write} would write; of a PDF, the first page. */
  public byte[] preview(Path file, int width, int height) throws InputException {
    PictureContents contents = contents("");
    if (!isPdf(file)) {
      return new SingleSheet(contents).thumbnail(width, height);
    }
    PdfPages.check(contents, pageSeconds, file);
    return new PdfPages(contents, paper == null ? Paper.A4 : paper, pageSeconds)
        .firstPage(width, height);
  }

  /** An svg element, fit to stand in a file of its own or inside HTML. */
  public String toSvg() throws InputException {
    return new SingleSheet(contents("")).toSvg();
  }

  private PictureContents contents(String where) throws InputException {

    PictureContents contents =
        new PictureContents(
            plan,
            timetable,
            comparedName,
            compared,
            kind == Kind.OCCUPANCY || kind == null && stations != null,
            title,
            route != null
                ? List.of(route)
                : new RouteNames(line, train, firstStation, lastStation).in(plan, where),
            towards,
            stations,
            types,
            new PictureContents.Style(axis, flipped, minutes),
            from,
            to);
    String refusal = contents.refusal();
    if (refusal != null) {
      throw new InputException(where + refusal);
    }
    return contents;
  }

  private static boolean isPdf(Path file) {
    return endsIn(file, ".pdf");
  }

  private static boolean endsIn(Path file, String ending) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(ending);
  }
}
