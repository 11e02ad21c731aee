package org.marey.study.report;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes a study's tables as Markdown, to paste into a document. */
final class MarkdownTables {
  private MarkdownTables() {}

  static String of(String setting, List<StudyTable> tables) {
    StringBuilder text = new StringBuilder(escape(setting)).append('\n');
    for (StudyTable table : tables) {
      text.append("\n### ").append(table.title()).append("\n\n");
      text.append(row(table.headings().stream().map(MarkdownTables::heading)));
      text.append(
          row(
              IntStream.range(0, table.headings().size())
                  .mapToObj(column -> table.isText(column) ? "---" : "---:")));
      for (List<StudyCell> row : table.rows()) {
        text.append(
            row(row.stream().map(entry -> escape(entry.shown() + (entry.proven() ? "" : "*")))));
      }
      if (!table.isProven()) {
        text.append('\n').append(escape(StudyTable.UNPROVEN)).append('\n');
      }
    }
    return text.toString();
  }

  private static String heading(StudyTable.Heading heading) {
    return heading.group().isEmpty() ? heading.title() : heading.group() + ": " + heading.title();
  }

  private static String row(Stream<String> cells) {
    return cells.collect(Collectors.joining(" | ", "| ", " |\n"));
  }

  private static String escape(String text) {
    return text.replaceAll("[\\\\`*_\\[\\]<>|&~$]", "\\\\$0").replaceAll("\\p{Cc}", " ");
  }
}
