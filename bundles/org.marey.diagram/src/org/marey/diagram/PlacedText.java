package org.marey.diagram;

import org.marey.diagram.draw.Box;
import org.marey.diagram.draw.Colour;
import org.marey.diagram.draw.Lettering;
import org.marey.diagram.draw.Surface;

/**
 * Holds a train's name or a minute figure with its place, in the terms that {@link Surface#text}
 * takes.
 */
public record PlacedText(
    String text, Lettering lettering, double x, double y, double degrees, double width) {
  /** Darker than the path, since thin letters look paler than a line. */
  static Lettering lettering(Colour path) {
    return new Lettering(10.5, false, path.towards(Colour.INK, 0.35));
  }

  /** Sets it, if it would be seen. */
  public void paint(Surface surface) {
    if (surface.shows(new Box(x, y, 0, 0).grown(width + lettering.size()))) {
      surface.text(lettering, text, x, y, degrees);
    }
  }
}
