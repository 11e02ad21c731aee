package org.marey.ui.sheet;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;

/** Works out how wide a column must be so that no header and no name in it is cut. */
final class ColumnWidths {
  /** The room of a patch of colour at the end of a cell, in pixels. */
  static final int SWATCH_ROOM = 18;

  private static final int PADDING = 16;

  /** Only so many of the longest texts are measured, since a table may have thousands. */
  private static final int MEASURED = 8;

  private ColumnWidths() {}

  /** In pixels. The ruler gives the width of a text. */
  static <R> int least(
      SheetModel<R> model, Column<R> column, List<R> rows, ToIntFunction<String> ruler) {
    int width =
        Math.max(
            ruler.applyAsInt("n".repeat(column.width())),
            ruler.applyAsInt(column.title()) + PADDING);
    if (!column.holdsNames() && column != model.columns().get(0)) {
      return width;
    }
    int longest =
        rows.stream()
            .map(column::text)
            .distinct()
            .sorted(Comparator.comparingInt(String::length).reversed())
            .limit(MEASURED)
            .mapToInt(ruler)
            .max()
            .orElse(0);
    return Math.max(width, longest + PADDING + (column.hasSwatch() ? SWATCH_ROOM : 0));
  }
}
