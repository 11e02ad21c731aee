package org.marey.io.workbook;

import java.util.List;
import org.marey.base.InputException;

/** Takes the rows of a workbook as they are read. */
public interface RowListener {
  /** The rows that follow are of this sheet. */
  void sheet(String name, boolean hidden);

  /** A row, numbered from 1, that a spreadsheet does not show. Its cells come as any other's. */
  void hiddenRow(int number);

  /** Likewise for a range of columns, counted from 0. */
  void hiddenColumns(int first, int last);

  /**
   * A row, numbered from 1. A number comes as plain text such as 2.5; a time as 6:05 where the cell
   * shows no seconds, else as 06:05:00; a formula as its stored result.
   */
  void row(int number, List<String> cells) throws InputException;
}
