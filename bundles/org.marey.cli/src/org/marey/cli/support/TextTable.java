package org.marey.cli.support;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Prints rows of plain text in aligned columns. */
public final class TextTable {
  private final List<List<String>> rows = new ArrayList<>();
  private final boolean[] alignedRight;

  /** Starts with the header row. */
  public TextTable(String... headers) {
    alignedRight = new boolean[headers.length];
    rows.add(List.of(headers));
  }

  /** For columns of numbers, counted from 0. */
  public TextTable alignRight(int... columns) {
    for (int column : columns) {
      alignedRight[column] = true;
    }
    return this;
  }

  /** One cell for each column; null is an empty cell. */
  public TextTable row(Object... cells) {
    rows.add(Arrays.stream(cells).map(TextTable::text).toList());
    return this;
  }

  /** Indented by two spaces. */
  public void print(PrintWriter out) {
    int[] widths = new int[alignedRight.length];
    for (List<String> row : rows) {
      for (int column = 0; column < row.size(); column++) {
        widths[column] = Math.max(widths[column], width(row.get(column)));
      }
    }
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int column = 0; column < row.size(); column++) {
        String cell = row.get(column);
        String padding = " ".repeat(widths[column] - width(cell));
        line.append("  ").append(alignedRight[column] ? padding + cell : cell + padding);
      }
      out.println(line.toString().stripTrailing());
    }
  }

  private static String text(Object cell) {
    return cell == null ? "" : cell.toString().replaceAll("\\p{Cc}", " ");
  }

  private static int width(String cell) {
    return cell.codePointCount(0, cell.length());
  }
}
