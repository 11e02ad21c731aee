package org.marey.diagram.draw;

/**
 * An sRGB colour.
 *
 * @param rgb as 0xRRGGBB
 * @param opacity from 0 to 1
 */
public record Colour(int rgb, double opacity) {
  /** The background of every chart. */
  public static final Colour PAPER = of(0xFFFFFF);

  /** Text. */
  public static final Colour INK = of(0x1F2933);

  /** Text of less weight. */
  public static final Colour PENCIL = of(0x616E7C);

  /** Lines that frame a chart. */
  public static final Colour RULE = of(0xB4BDC7);

  /** Grid lines. */
  public static final Colour GRID = of(0xDFE4EA);

  /** The background of rulers and bands. */
  public static final Colour SHADE = of(0xF4F6F8);

  /** Selections and platforms. */
  public static final Colour ACCENT = of(0x0072B2);

  /** Kept for conflicts, which also have a shape of their own. */
  public static final Colour ALERT = of(0xD7191C);

  /** An opaque colour. */
  public static Colour of(int rgb) {
    return new Colour(rgb, 1);
  }

  /** The same colour, with what lies under it showing through. */
  public Colour withOpacity(double otherOpacity) {
    return new Colour(rgb, otherOpacity);
  }

  /** A share of the way to another colour. */
  public Colour towards(Colour other, double share) {
    int mixed = 0;
    for (int shift = 0; shift <= 16; shift += 8) {
      int own = rgb >> shift & 0xFF;
      mixed |= (int) Math.round(own + ((other.rgb >> shift & 0xFF) - own) * share) << shift;
    }
    return new Colour(mixed, opacity);
  }

  /** From 0 to 255. */
  public int red() {
    return rgb >> 16;
  }

  /** From 0 to 255. */
  public int green() {
    return rgb >> 8 & 0xFF;
  }

  /** From 0 to 255. */
  public int blue() {
    return rgb & 0xFF;
  }
}
