package org.marey.chart;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.StringReader;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

class ChartsTest {
  private static List<Element> elements(String svg, String tag) throws Exception {
    NodeList nodes =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(svg)))
            .getElementsByTagName(tag);
    return IntStream.range(0, nodes.getLength()).mapToObj(at -> (Element) nodes.item(at)).toList();
  }

  private static List<String> texts(String svg) throws Exception {
    return elements(svg, "text").stream().map(Element::getTextContent).toList();
  }

  private static double number(Element element, String attribute) {
    return Double.parseDouble(element.getAttribute(attribute));
  }

  @Test
  void namesStayText() throws Exception {
    String name = "<b>&\"%s\u0001";
    String svg =
        new LineChart(name, Axis.linear(name), Axis.log(name))
            .line(name, List.of(new Point(1, 1)))
            .toSvg(500, 300);
    assertEquals(4, texts(svg).stream().filter("<b>&\"%s\uFFFD"::equals).count());
    assertEquals(List.of(), elements(svg, "b"));
  }

  @Test
  void emptyAndEndlessValuesLeaveNoTrace() throws Exception {
    String svg =
        new LineChart("Gap", Axis.log("s"), Axis.whole("n"))
            .steps("none", List.of())
            .line("odd", List.of(new Point(0, 2), new Point(1, Double.NEGATIVE_INFINITY)))
            .toSvg(500, 300);
    for (Element line : elements(svg, "polyline")) {
      for (String coordinate : line.getAttribute("points").split(" ")) {
        assertEquals(250, Double.parseDouble(coordinate), 249);
      }
    }
    assertEquals(1, elements(svg, "circle").size());
  }

  @Test
  void anUnprovenBarGoesOnPaleToItsUpperEnd() throws Exception {
    String svg =
        new BarChart("Delay", List.of("a", "b", "c", "d"), Axis.linear("s"))
            .bars("one", List.of(Bar.of(100), new Bar(50, 100), Bar.NONE, Bar.atLeast(60)))
            .toSvg(500);
    List<Element> bars = elements(svg, "rect").subList(1, 4);
    assertEquals(number(bars.get(0), "width") / 2, number(bars.get(1), "width"), 0.1);
    assertEquals(number(bars.get(0), "width") / 2, number(bars.get(2), "width"), 0.1);
    assertEquals(0.3, number(bars.get(2), "fill-opacity"));
    assertTrue(texts(svg).containsAll(List.of("50–100", "≥ 60")));
  }
}
