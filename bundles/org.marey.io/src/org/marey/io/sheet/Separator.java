package org.marey.io.sheet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Tells what stands between the cells of a text table. */
final class Separator {
  private static final String KINDS = ",;\t|";
  private static final int BAR = KINDS.indexOf('|');
  private static final String DECLARATION = "sep=";

  /** A header must share its separator with so many rows below it. */
  private static final int ROWS_COMPARED = 10;

  private Separator() {}

  /** Whether the text starts by naming its separator. */
  static boolean isDeclared(String start) {
    return start.regionMatches(true, 0, DECLARATION, 0, DECLARATION.length());
  }

  /**
   * The declared one, or else that of the header. A title may hold a comma too, so the header is
   * the first row whose commonest separator the rows below have at least as often.
   */
  static char of(String start) {
    if (isDeclared(start)
        && start.length() > DECLARATION.length()
        && KINDS.indexOf(start.charAt(DECLARATION.length())) >= 0) {
      return start.charAt(DECLARATION.length());
    }
    List<int[]> rows = count(start);
    int[] all = new int[KINDS.length()];
    for (int[] row : rows) {
      Arrays.setAll(all, kind -> all[kind] + row[kind]);
    }
    for (int index = 0; index < Math.min(rows.size() - 1, ROWS_COMPARED); index++) {
      int kind = commonest(rows.get(index));
      int count = rows.get(index)[kind];
      List<int[]> below = rows.subList(index + 1, Math.min(rows.size(), index + 1 + ROWS_COMPARED));
      // Rows may leave out their last cells, but a title's lone comma is not enough for that.
      long full = below.stream().filter(row -> row[kind] >= count).count();
      if (below.stream().allMatch(row -> row[kind] > 0) && (count > 2 || full == below.size())) {
        return KINDS.charAt(kind);
      }
    }
    return KINDS.charAt(commonest(all));
  }

  /** Outside quotes, for each row that has any and is no comment. */
  private static List<int[]> count(String start) {
    List<int[]> rows = new ArrayList<>();
    int[] counts = new int[KINDS.length()];
    boolean quoted = false;
    boolean comment = false;
    char before = '\n';
    for (char character : (start + '\n').toCharArray()) {
      int kind = KINDS.indexOf(character);
      if (character == '"' && (quoted || !Character.isLetterOrDigit(before))) {
        quoted = !quoted;
      } else if (!quoted && (character == '\n' || character == '\r')) {
        if (!comment && counts[commonest(counts)] > 0) {
          rows.add(counts);
        }
        counts = new int[KINDS.length()];
        comment = false;
      } else if (!quoted && kind >= 0) {
        counts[kind]++;
      } else if (!quoted && character == '#' && (before == '\n' || before == '\r')) {
        comment = true;
      }
      before = character;
    }
    return rows;
  }

  /** A bar is also the mark for a pass, so it counts half. */
  private static int commonest(int[] counts) {
    int best = 0;
    for (int kind = 1; kind < BAR; kind++) {
      best = counts[kind] > counts[best] ? kind : best;
    }
    return counts[BAR] > 2 * counts[best] ? BAR : best;
  }
}
