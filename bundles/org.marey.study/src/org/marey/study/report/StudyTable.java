package org.marey.study.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.marey.io.sheet.Cell;
import org.marey.io.sheet.Grid;

/**
 * One table of a study.
 *
 * @param name of its file, without the ending
 */
record StudyTable(String name, String title, List<Heading> headings, List<List<StudyCell>> rows) {
  static final String UNPROVEN = "* Unproven: it rests on a run that was cut short.";

  /**
   * @param id in the CSV file
   * @param group a heading over several columns, or empty
   */
  record Heading(String id, String group, String title) {}

  /** Collects columns, each a function of what a row is about. */
  static final class Builder<T> {
    private final List<Heading> headings = new ArrayList<>();
    private final List<Function<T, StudyCell>> columns = new ArrayList<>();
    private String group = "";

    /** For the columns that follow. */
    Builder<T> group(String title) {
      group = title;
      return this;
    }

    Builder<T> column(String id, String title, Function<T, StudyCell> entry) {
      headings.add(new Heading(id, group, title));
      columns.add(entry);
      return this;
    }

    StudyTable build(String name, String title, List<T> subjects) {
      return new StudyTable(
          name,
          title,
          headings,
          subjects.stream()
              .map(subject -> columns.stream().map(column -> column.apply(subject)).toList())
              .toList());
    }
  }

  boolean isText(int column) {
    return rows.stream().anyMatch(row -> row.get(column).isText());
  }

  boolean isProven() {
    return rows.stream().flatMap(List::stream).allMatch(StudyCell::proven);
  }

  /** Numbers stay plain; a last column names the unproven cells of its row. */
  Grid toGrid() {
    List<List<Cell>> lines = new ArrayList<>();
    lines.add(new ArrayList<>(headings.stream().map(head -> Cell.text(head.id())).toList()));
    lines.get(0).add(Cell.text("unproven"));
    for (List<StudyCell> row : rows) {
      List<Cell> line = new ArrayList<>(row.stream().map(StudyCell::toCell).toList());
      line.add(
          Cell.text(
              IntStream.range(0, row.size())
                  .filter(column -> !row.get(column).proven())
                  .mapToObj(column -> headings.get(column).id())
                  .collect(Collectors.joining(" "))));
      lines.add(line);
    }
    return new Grid(name, 1, 1, lines);
  }
}
