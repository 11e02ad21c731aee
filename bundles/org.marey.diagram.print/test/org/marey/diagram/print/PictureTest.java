package org.marey.diagram.print;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.marey.base.InputException;
import org.marey.io.PlanFiles;
import org.marey.model.Plan;
import org.marey.model.Station;
import org.marey.planning.Snapshots;
import org.marey.solver.snapshot.Schedule;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

class PictureTest {
  private static final int HOUR = 3600;

  @TempDir Path temp;
  private Plan plan;

  @BeforeEach
  void readExample() throws InputException {
    plan =
        PlanFiles.read(
            Path.of(System.getProperty("marey.checkout"), "examples", "coast-line.marey"));
  }

  @Test
  void anSvgHasTitleStationsTrainsAndLegendAsText() throws Exception {
    String markup = "<script>&\"";
    plan.getLines().get(0).getStations().get(1).setName(markup);
    List<String> texts = texts(new Picture(plan, null).title("<b>"));
    assertTrue(
        texts.containsAll(
            List.of("<b>", markup, "Seaholm", "XN-01", "express", "trains as requested")),
        texts.toString());
  }

  @Test
  void rangeAndDirectionChooseTheTrains() throws Exception {
    List<String> texts =
        texts(new Picture(plan, null).range(8 * HOUR, 9 * HOUR).towards("Seaholm"));
    assertTrue(texts.containsAll(List.of("XN-03", "08:00 to 09:00")), texts.toString());
    assertFalse(texts.contains("XN-01") || texts.contains("XS-02"));
  }

  @Test
  void denseDoubleTrackGetsPagesForEachDirectionUnlessTheSpanIsGiven() throws Exception {
    assertFalse(pages(new Picture(plan, null)).get(0).contains("towards"));
    plan.getLines().get(0).getSeries().forEach(series -> series.setInterval(240));

    List<String> pages = pages(new Picture(plan, null).range(7 * HOUR, 8 * HOUR));

    assertEquals(2, pages.size());
    assertEquals(1, pages.stream().filter(page -> page.contains("towards Seaholm")).count());
    assertTrue(pages.stream().allMatch(page -> page.contains("towards")));
    assertEquals(
        1, pages(new Picture(plan, null).range(7 * HOUR, 8 * HOUR).pageSeconds(HOUR)).size());
  }

  @Test
  void drawsAnyRouteThroughANetwork() throws Exception {
    plan = PlanFiles.read(Path.of(System.getProperty("marey.checkout"), "examples", "willow-vale"));
    List<String> texts = texts(new Picture(plan, null).between("Otterford", "High Curlew"));
    assertTrue(
        texts.containsAll(
            List.of("Otterford to High Curlew", "Fernlea", "single track", "turn", "connection")),
        texts.toString());
    assertFalse(texts.contains("Teasel Green") || texts.contains("Larkhollow"));
    assertTrue(
        texts(new Picture(plan, null).wayOf("T1-01")).contains("Saltings Quay to High Curlew"));
    assertFalse(pages(new Picture(plan, null).kind(Picture.Kind.OCCUPANCY)).isEmpty());
  }

  @Test
  void aTypeChoosesTheTrainsAndTheLegend() throws Exception {
    List<String> texts = texts(new Picture(plan, null).types(List.of("express")));
    assertTrue(texts.containsAll(List.of("XN-01", "express")));
    assertFalse(texts.contains("LN-01") || texts.contains("local"));
  }

  @Test
  void noNameIsCutOrLeftOutOnPaper() throws Exception {
    String name = "Saint Bartholomew under the Hill Parkway and Interchange";
    List<Station> stations = plan.getLines().get(0).getStations();
    stations.get(1).setName(name);
    stations.get(1).setKm(stations.get(0).getKm() + 0.01);
    String page = pages(new Picture(plan, null)).get(0);
    assertTrue(page.contains(name) && page.contains("by running time"), page);
  }

  @Test
  void aPngIsTheSvgAtTwiceTheSize() throws Exception {
    Path file = temp.resolve("day.png");
    new Picture(plan, null).range(6 * HOUR, 7 * HOUR).write(file);
    BufferedImage image = ImageIO.read(file.toFile());
    assertTrue(
        new Picture(plan, null)
            .range(6 * HOUR, 7 * HOUR)
            .toSvg()
            .contains("viewBox=\"0 0 " + image.getWidth() / 2 + " " + image.getHeight() / 2));
    assertTrue(
        IntStream.of(image.getRGB(0, 0, 400, 100, null, 0, 400)).anyMatch(rgb -> rgb == 0xFF1F2933),
        "the title");
  }

  @Test
  void aComparedTimetableIsDashedAndNamed() throws Exception {
    List<Schedule> other = Snapshots.of(plan).stream().map(Schedule::alone).toList();
    assertFalse(new Picture(plan, null).toSvg().contains("dasharray"));
    assertTrue(
        new Picture(plan, null).compared("Last year", other).toSvg().split("dasharray").length
            > other.stream().mapToInt(times -> times.corridor().trains().size()).sum());
    assertTrue(texts(new Picture(plan, null).compared("Last year", other)).contains("Last year"));
  }

  @Test
  void aPdfIsPagedByTimeAndLeavesOutEmptyPages() throws Exception {
    List<String> pages = pages(new Picture(plan, null).range(0, 12 * HOUR).pageSeconds(2 * HOUR));
    assertEquals(3, pages.size());
    assertTrue(
        pages.get(2).contains("08:00 to 10:00") && pages.get(2).contains("page 3 of 3"),
        pages.get(2));
    pages.forEach(page -> assertTrue(page.contains("Port Alder")));
  }

  @Test
  void anOccupancyChartIsAlsoPagedByStation() throws Exception {
    Picture picture =
        new Picture(plan, null).kind(Picture.Kind.OCCUPANCY).range(6 * HOUR, 7 * HOUR);
    List<String> pages = pages(picture);
    assertEquals(2, pages.size());
    assertTrue(pages.get(0).contains("Ropewalk") && pages.get(1).contains("Whinfell"));
    assertEquals(1, pages(picture.stations(List.of("Heron Bay"))).size());
  }

  @Test
  void persianLettersAreJoinedAndRunFromTheRight() throws Exception {
    ShapedText joined = ShapedText.of("سسسس", false);
    assumeTrue(joined.outline() != null, "no font here has Arabic letters");
    assertTrue(joined.width() < 0.9 * 4 * ShapedText.of("س", false).width());
    // The tall alef is the first letter, and the reh hangs below the baseline.
    ShapedText word = ShapedText.of("ار", false);
    assertTrue(word.outline().intersects(word.width() / 2, -1, word.width(), 0.45));
    assertFalse(word.outline().intersects(0, -1, word.width() / 2, 0.45));
    assertTrue(pages(new Picture(plan, null).title("کرج")).get(0).matches("(?s).*(کرج|جرک).*"));
  }

  @Test
  void aWrongChoiceIsRefusedAndWritesNothing() {
    Path file = temp.resolve("day.pdf");
    assertEquals(
        file + ": there is no line \"X\"; the plan has Coast Line",
        assertThrows(InputException.class, () -> new Picture(plan, null).line("X").write(file))
            .getMessage());
    for (Picture picture :
        List.of(
            new Picture(plan, null).range(HOUR, HOUR),
            new Picture(plan, null).towards("Dunmere"),
            new Picture(plan, null).stations(List.of("X")),
            new Picture(plan, null).wayOf("X"),
            new Picture(plan, null).types(List.of("X")),
            new Picture(plan, null).between("Dunmere", "X"),
            new Picture(plan, null).between("Dunmere", "Dunmere"),
            new Picture(plan, null).pageSeconds(0))) {
      assertThrows(InputException.class, () -> picture.write(file));
    }
    assertFalse(Files.exists(file));
  }

  private static List<String> texts(Picture picture) throws Exception {
    NodeList texts =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(picture.toSvg())))
            .getElementsByTagName("text");
    return IntStream.range(0, texts.getLength())
        .mapToObj(index -> texts.item(index).getTextContent())
        .toList();
  }

  private List<String> pages(Picture picture) throws InputException, IOException {
    Path file = temp.resolve("day.pdf");
    picture.write(file);
    List<String> pages = new ArrayList<>();
    try (PDDocument document = Loader.loadPDF(file.toFile())) {
      PDFTextStripper text = new PDFTextStripper();
      for (int page = 1; page <= document.getNumberOfPages(); page++) {
        text.setStartPage(page);
        text.setEndPage(page);
        pages.add(text.getText(document));
      }
    }
    return pages;
  }
}
