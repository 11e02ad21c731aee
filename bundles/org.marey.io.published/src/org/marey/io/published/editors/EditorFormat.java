package org.marey.io.published.editors;

import java.util.List;
import org.marey.base.InputException;
import org.marey.io.published.line.ImportNotes;

/** Reads one opened file in the format of one editor. */
interface EditorFormat {
  /** For a turn whose file gives no time, in seconds. A shorter published turn keeps its time. */
  int USUAL_TURN = 300;

  /** The editor's name. */
  String editor();

  /** The names of the versions of the timetable that the file holds side by side, if any. */
  default List<String> diagrams() {
    return List.of();
  }

  /** Whether its trains run on days of the week. */
  default boolean hasDays() {
    return false;
  }

  /** Whether it is a pattern that repeats, and has no first or last train. */
  default boolean isPattern() {
    return false;
  }

  /** The selection asks only for what this format has. */
  EditorRailway read(TrainSelection selection, ImportNotes report) throws InputException;
}
