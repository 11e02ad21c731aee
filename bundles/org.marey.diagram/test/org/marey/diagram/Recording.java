package org.marey.diagram;

import java.util.ArrayList;
import java.util.List;
import org.marey.diagram.draw.Box;
import org.marey.diagram.draw.Colour;
import org.marey.diagram.draw.Lettering;
import org.marey.diagram.draw.Pen;
import org.marey.diagram.draw.Surface;

/** A surface that notes what is painted. Every letter is six units wide. */
final class Recording implements Surface {
  record Text(String text, double x, double y) {}

  final List<Text> texts = new ArrayList<>();
  final List<double[]> shapes = new ArrayList<>();

  @Override
  public void line(Pen pen, double... points) {
    shapes.add(points);
  }

  @Override
  public void polygon(Colour fill, double... points) {
    shapes.add(points);
  }

  @Override
  public void disc(Colour fill, double x, double y, double radius) {
    shapes.add(new double[] {x, y});
  }

  @Override
  public void text(Lettering lettering, String text, double x, double y, double degrees) {
    texts.add(new Text(text, x, y));
  }

  @Override
  public double width(Lettering lettering, String text) {
    return 6.0 * text.length();
  }

  @Override
  public void clipped(Box box, Runnable painting) {
    painting.run();
  }

  List<String> words() {
    return texts.stream().map(Text::text).toList();
  }
}
