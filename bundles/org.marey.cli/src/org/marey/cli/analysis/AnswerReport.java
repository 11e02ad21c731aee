package org.marey.cli.analysis;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.marey.analysis.answer.Answer;
import org.marey.analysis.answer.AnswerRow;
import org.marey.analysis.answer.AnswerSection;
import org.marey.chart.Bar;
import org.marey.cli.support.TextTable;

/** Prints an answer as text or JSON. */
public final class AnswerReport {
  private static final int MOST_ROWS = 40;
  private static final int BAR_LENGTH = 20;

  private AnswerReport() {}

  /** Its facts, and a list for each section. */
  public static JsonObject toJson(Answer answer) {
    Map<String, Object> values = new LinkedHashMap<>();
    values.put("answer", answer.headline());
    values.put("proven", answer.proven());
    values.put("proof", answer.proof());
    values.putAll(answer.facts().values());
    for (AnswerSection section : answer.sections()) {
      values.put(section.key(), section.rows().stream().map(row -> row.facts().values()).toList());
    }
    return new GsonBuilder().serializeNulls().create().toJsonTree(values).getAsJsonObject();
  }

  /** Long tables are cut short. */
  public static void print(Answer answer, PrintWriter out) {
    out.println(answer.headline());
    out.println((answer.proven() ? "Proven. " : "Not proven. ") + answer.proof());
    for (AnswerSection section : answer.filledSections()) {
      out.println();
      out.println(section.title());
      List<AnswerRow> rows = section.rows();
      List<String[]> cells = rows.stream().limit(MOST_ROWS).map(AnswerReport::cells).toList();
      // The title says what the columns are, so the first row stands where a header would.
      TextTable table = new TextTable(cells.get(0)).alignRight(1);
      cells.stream().skip(1).forEach(row -> table.row((Object[]) row));
      table.print(out);
      if (rows.size() > MOST_ROWS) {
        out.println("  ... and " + (rows.size() - MOST_ROWS) + " more, which --json lists");
      }
    }
  }

  private static String[] cells(AnswerRow row) {
    String bar = row.bar().map(AnswerReport::draw).orElse("");
    return new String[] {row.subject(), row.figure(), bar + row.detail()};
  }

  private static String draw(Bar bar) {
    int solid = (int) Math.round(bar.low() * BAR_LENGTH);
    int open = (int) Math.round(bar.high() * BAR_LENGTH) - solid;
    return "#".repeat(solid) + ".".repeat(open) + " ".repeat(BAR_LENGTH - solid - open + 2);
  }
}
