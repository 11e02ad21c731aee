package org.marey.io.sheet;

import java.util.BitSet;

/**
 * Tells which rows and columns of a sheet a spreadsheet program does not show.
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
