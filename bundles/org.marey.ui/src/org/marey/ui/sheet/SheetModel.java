package org.marey.ui.sheet;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Describes the columns and rows that a {@link Sheet} shows.
 *
 * @param columns the first names the row
 * @param rows asked anew after each change
 * @param adder makes a new last row inside a command; null if the rows are fixed
 * @param item what a row stands for in the document's selection; null to keep out of it. It gives
 *     null for a row that stands for nothing
 */
public record SheetModel<R>(
    List<Column<R>> columns, Supplier<List<R>> rows, Supplier<R> adder, Function<R, Object> item) {
  /** With fixed rows that stand for nothing selectable. */
  public SheetModel(List<Column<R>> columns, Supplier<List<R>> rows) {
    this(columns, rows, null, null);
  }
}
