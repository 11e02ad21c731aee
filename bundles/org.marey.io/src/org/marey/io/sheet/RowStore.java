package org.marey.io.sheet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.marey.base.InputException;

/**
 * Keeps the rows of one file within the limits. Tables repeat themselves, so equal cells are
 * shared.
 */
final class RowStore {
  private static final int MOST_ROWS = 5_000_000;
  private static final int MOST_CELLS = 60_000_000;

  private final String source;
  private final Map<String, String> texts = new HashMap<>();
  private int rows;
  private long cells;

  RowStore(String source) {
    this.source = source;
  }

  Row keep(Row row) throws InputException {
    cells += row.cells().size();
    if (++rows > MOST_ROWS || cells > MOST_CELLS) {
      throw new InputException(
          source
              + ": the file passes the limit of "
              + MOST_ROWS
              + " rows or "
              + MOST_CELLS
              + " cells");
    }
    List<String> shared = new ArrayList<>(row.cells().size());
    for (String cell : row.cells()) {
      String known = texts.putIfAbsent(cell, cell);
      shared.add(known == null ? cell : known);
    }
    return new Row(row.number(), shared);
  }
}
