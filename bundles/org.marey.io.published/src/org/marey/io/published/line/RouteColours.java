package org.marey.io.published.line;

import java.util.regex.Pattern;

/** Makes the colours of a source fit for a diagram. */
public final class RouteColours {
  private static final Pattern COLOUR = Pattern.compile("\\p{XDigit}{6}");
  private static final int PALEST_LUMA = 200;
  private static final int DARKENED_LUMA = 165;

  private RouteColours() {}

  /**
   * From RRGGBB to #RRGGBB, darkened if it is too pale for a line on white. Null for other text,
   * and for white, which is a default or was meant for a dark ground.
   */
  public static String onWhite(String given) {
    if (!COLOUR.matcher(given).matches() || given.equalsIgnoreCase("FFFFFF")) {
      return null;
    }
    int rgb = Integer.parseInt(given, 16);
    double luma = 0.299 * (rgb >> 16) + 0.587 * (rgb >> 8 & 0xFF) + 0.114 * (rgb & 0xFF);
    double shade = luma > PALEST_LUMA ? DARKENED_LUMA / luma : 1;
    return String.format(
        "#%02X%02X%02X",
        Math.round(shade * (rgb >> 16)),
        Math.round(shade * (rgb >> 8 & 0xFF)),
        Math.round(shade * (rgb & 0xFF)));
  }
}
