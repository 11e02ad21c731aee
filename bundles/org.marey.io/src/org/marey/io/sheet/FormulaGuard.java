package org.marey.io.sheet;

/**
 * Keeps a name such as =1+1 from running as a formula when a spreadsheet opens a CSV file: it gets
 * an apostrophe in front. Text that already looks guarded gets one more, so nothing is lost.
 */
public final class FormulaGuard {
  private static final String FORMULA_STARTS = "=+-@\t\r";

  private FormulaGuard() {}

  /** The text as a CSV cell should hold it. */
  public static String add(String text) {
    return leadsToFormula(text) ? "'" + text : text;
  }

  /** The text that {@link #add} was given. */
  public static String remove(String cell) {
    return cell.startsWith("'") && leadsToFormula(cell) ? cell.substring(1) : cell;
  }

  private static boolean leadsToFormula(String text) {
    int place = 0;
    while (place < text.length() && (text.charAt(place) == '\'' || text.charAt(place) == ' ')) {
      place++;
    }
    return place < text.length() && FORMULA_STARTS.indexOf(text.charAt(place)) >= 0;
  }
}
