package org.marey.chart;

import java.util.List;

/**
 * Hands out Okabe and Ito's colours, which stay apart for colour-blind readers, without their
 * yellow.
 */
public final class Palette {
  private static final List<String> COLOURS =
      List.of("#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#000000");

  private Palette() {}

  /** As #RRGGBB. The colours repeat after seven. */
  public static String colour(int index) {
    return COLOURS.get(Math.floorMod(index, COLOURS.size()));
  }
}
