package org.marey.diagram.print;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.marey.base.AtomicFile;
import org.marey.base.InputException;
import org.marey.diagram.draw.Box;
import org.marey.diagram.traffic.ChartRoute;
import org.marey.model.Line;

/** Cuts the panels of a picture into pages: by time, and an occupancy chart also by station. */
final class PdfPages {
  private static final double MARGIN = 44;

  private static final int HALF_HOUR = 1800;
  private static final int SHORTEST_PAGE = 60;
  private static final int MOST_PAGES = 2000;

  /** Rows of an occupancy chart may shrink to this share of their height on the screen. */
  private static final double SQUEEZE = 0.62;

  private final PictureContents contents;
  private final Paper paper;
  private final Integer pageSeconds;
  private final Box area;

  PdfPages(PictureContents contents, Paper paper, Integer pageSeconds) {
    this.contents = contents;
    this.paper = paper;
    this.pageSeconds = pageSeconds;
    area = new Box(0, 0, paper.width(), paper.height()).grown(-MARGIN);
  }

  /**
   * A PDF carries its letters, so a name that no font can set is refused rather than left blank.
   */
  static void check(PictureContents contents, Integer pageSeconds, Path file)
      throws InputException {
    if (pageSeconds != null && pageSeconds < SHORTEST_PAGE) {
      throw new InputException(file + ": a page must span at least a minute");
    }
    List<String> names = new ArrayList<>(List.of(contents.heading()));
    for (ChartRoute route : contents.routes()) {
      names.add(route.title());
      route.axisStations().forEach(station -> names.add(station.name()));
    }
    for (Line line :
        contents.routes().stream()
            .flatMap(route -> route.patterns().stream())
            .map(pattern -> (Line) pattern.eContainer())
            .distinct()
            .toList()) {

      line.getTrains().forEach(train -> names.add(train.getName()));
      line.getSeries().forEach(series -> names.add(series.getName()));
    }
    Typeface typeface = new Typeface();
    for (String name : names) {
      if (!typeface.covers(name) && typeface.shape(name, false).outline() == null) {
        throw noFont(file, name);
      }
    }
  }

  /** The first page, within so many pixels. */
  byte[] firstPage(int width, int height) {
    List<Panel> pages = pages();
    PngSurface surface =
        new PngSurface(
            paper.width(),
            paper.height(),
            Math.min(width / paper.width(), height / paper.height()));
    pages.get(0).paint(surface, area, note(0, pages));
    return surface.toPng();
  }

  void write(Path file) throws InputException {
    List<Panel> pages = pages();
    if (pages.size() > MOST_PAGES) {
      throw new InputException(
          file
              + ": the picture needs more than the limit of "
              + MOST_PAGES
              + " pages; choose a line, a shorter range or more time on a page");
    }
    AtomicFile.write(
        file,
        out -> {
          try (PDDocument document = new PDDocument()) {
            document.getDocumentInformation().setTitle(contents.heading());
            document.getDocumentInformation().setCreator("Marey");
            paint(pages, document, file);
            document.save(out);
          } catch (UncheckedIOException failure) {
            throw failure.getCause();
          }
        });
  }

  private void paint(List<Panel> pages, PDDocument document, Path file)
      throws IOException, InputException {
    Typeface typeface = new Typeface();
    PDFont font = PDType0Font.load(document, typeface.font(), true);
    for (int page = 0; page < pages.size(); page++) {
      try (PdfSurface surface = new PdfSurface(document, paper, typeface, font)) {
        pages.get(page).paint(surface, area, note(page, pages));
        if (surface.unsetText() != null) {
          throw noFont(file, surface.unsetText());
        }
      }
    }
  }

  private List<Panel> pages() {
    List<Panel> pages = new ArrayList<>();
    for (Panel panel : contents.panels(route -> area.height())) {
      for (Panel way : pageSeconds == null ? panel.byDirectionIfDense() : List.of(panel)) {
        byStation(way).forEach(part -> byTime(part, pages));
      }
    }
    return pages;
  }

  private static String note(int page, List<Panel> pages) {
    return pages.size() == 1 ? "" : "page " + (page + 1) + " of " + pages.size();
  }

  static InputException noFont(Path file, String text) {
    return new InputException(
        file
            + ": no font on this machine has the letters of \""
            + text
            + "\"; install one, such as Noto Sans, or write an .svg file");
  }

  private List<Panel> byStation(Panel panel) {
    if (panel.positions() == null) {
      return List.of(panel);
    }
    List<Panel> parts = new ArrayList<>();
    List<Integer> positions = panel.positions();
    double room = area.height() / SQUEEZE;
    int share = (int) Math.ceil(positions.size() / Math.ceil(panel.legibleHeight() / room));
    int start = 0;
    for (int end = 1; end <= positions.size(); end++) {
      if (end == positions.size()
          || end - start == share
          || panel.at(positions.subList(start, end + 1)).legibleHeight() > room) {
        parts.add(panel.at(positions.subList(start, end)));
        start = end;
      }
    }
    return parts;
  }

  /**
   * Pages have one scale, so that they can be laid side by side, unless a chosen end cuts the last
   * short. Those without trains are left out.
   */
  private void byTime(Panel panel, List<Panel> pages) {
    int first =
        contents.from() != null ? panel.from() : Math.floorDiv(panel.from(), HALF_HOUR) * HALF_HOUR;
    int span = pageSeconds != null ? pageSeconds : evenSpan(panel, panel.to() - first);
    if (span >= panel.to() - panel.from()) {
      pages.add(panel);
      return;
    }
    int before = pages.size();
    for (int start = first; start < panel.to() && pages.size() <= MOST_PAGES; start += span) {
      Panel page =
          panel.during(
              start, contents.to() == null ? start + span : Math.min(start + span, panel.to()));
      if (page.hasTrains()) {
        pages.add(page);
      }
    }
    if (pages.size() == before) {
      pages.add(panel);
    }
  }

  /** Whole half hours, stretched a little where that saves a page which would be nearly empty. */
  private int evenSpan(Panel panel, int range) {
    double legible = (area.width() - Panel.RULER) / panel.hourWidth() * 3600;
    double count = Math.max(1, Math.ceil(range / legible - 0.3));
    return (int) Math.ceil(range / count / HALF_HOUR) * HALF_HOUR;
  }
}
