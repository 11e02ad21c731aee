package org.marey.study.report;

import static org.marey.chart.Markup.escape;

import java.util.List;
import org.marey.study.report.Figures.Figure;

/** Writes a study as one HTML page that needs no other file. */
final class HtmlPage {
  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <title>Marey study</title>
      <style>
      body { font: 15px/1.5 Inter, 'Segoe UI', Helvetica, Arial, sans-serif; color: #24292f;
        background: #fff; max-width: 1160px; margin: 2em auto; padding: 0 20px; }
      h1 { margin-bottom: .2em; }
      h2 { font-size: 1.15em; margin: 2.2em 0 .3em; }
      p { color: #57606a; max-width: 56em; margin: .3em 0 .8em; }
      a { color: #0072b2; }
      .table { overflow-x: auto; }
      table { border-collapse: collapse; font-size: 14px; font-variant-numeric: tabular-nums; }
      th, td { padding: 4px 12px; text-align: right; border-bottom: 1px solid #e4e7eb; }
      th { font-weight: 600; vertical-align: bottom; background: #f6f8fa; }
      td { white-space: nowrap; }
      th[colspan] { text-align: center; }
      .text { text-align: left; }
      .first { border-left: 1px solid #d0d7de; }
      .unproven { background: #fdf1d6; }
      figure { display: inline-block; vertical-align: top; margin: 0 8px 8px 0;
        border: 1px solid #e4e7eb; page-break-inside: avoid; }
      figure svg { display: block; }
      </style>
      </head>
      <body>
      <h1>Marey study</h1>
      """;

  private final StringBuilder html = new StringBuilder(HEAD);

  void paragraph(String text) {
    html.append("<p>").append(escape(text)).append("</p>\n");
  }

  void table(StudyTable table, String explanation) {
    heading(table.title());
    html.append(
        "<p>%s <a href=\"%s.csv\">CSV</a></p>\n".formatted(escape(explanation), table.name()));
    html.append("<div class=\"table\"><table>\n<thead>\n<tr>");
    List<StudyTable.Heading> headings = table.headings();
    for (int column = 0; column < headings.size(); column++) {
      String group = headings.get(column).group();
      if (group.isEmpty()) {
        cell("th", " rowspan=\"2\"", style(table, column), headings.get(column).title());
      } else if (startsGroup(table, column)) {
        long span = headings.stream().filter(heading -> heading.group().equals(group)).count();
        cell("th", " colspan=\"" + span + "\"", "first", group);
      }
    }
    html.append("</tr>\n<tr>");
    for (int column = 0; column < headings.size(); column++) {
      if (!headings.get(column).group().isEmpty()) {
        cell("th", "", style(table, column), headings.get(column).title());
      }
    }
    html.append("</tr>\n</thead>\n<tbody>\n");
    table.rows().forEach(row -> row(table, row));
    html.append("</tbody>\n</table></div>\n");
    if (!table.isProven()) {
      paragraph(StudyTable.UNPROVEN);
    }
  }

  void figures(String title, String explanation, List<Figure> figures) {
    heading(title);
    paragraph(explanation);
    figures.forEach(figure -> html.append("<figure>").append(figure.svg()).append("</figure>"));
    html.append('\n');
  }

  String finish() {
    return html + "</body>\n</html>\n";
  }

  private void heading(String title) {
    html.append("<h2>").append(escape(title)).append("</h2>\n");
  }

  private void row(StudyTable table, List<StudyCell> row) {
    html.append("<tr>");
    for (int column = 0; column < row.size(); column++) {
      StudyCell entry = row.get(column);
      String style = style(table, column) + (entry.proven() ? "" : " unproven");
      cell("td", "", style, entry.shown() + (entry.proven() ? "" : "*"));
    }
    html.append("</tr>\n");
  }

  private void cell(String tag, String attributes, String style, String text) {
    String classes = style.isBlank() ? "" : " class=\"" + style.strip() + "\"";
    html.append("<%1$s%2$s%3$s>%4$s</%1$s>".formatted(tag, attributes, classes, escape(text)));
  }

  private static String style(StudyTable table, int column) {
    return (table.isText(column) ? "text" : "") + (startsGroup(table, column) ? " first" : "");
  }

  private static boolean startsGroup(StudyTable table, int column) {
    List<StudyTable.Heading> headings = table.headings();
    return column > 0 && !headings.get(column).group().equals(headings.get(column - 1).group());
  }
}
