package org.marey.io.sheet;

import java.util.BitSet;

/**
 * What a spreadsheet does not show of a sheet.
 *
 * @param whole whether the sheet itself is hidden
 * @param rows by their numbers, from 1
 * @param columns by their indices, from 0
 */
public record HiddenCells(boolean whole, BitSet rows, BitSet columns) {
  /** With no row or column hidden yet. */
  static HiddenCells of(boolean whole) {
    return new HiddenCells(whole, new BitSet(), new BitSet());
  }
}
