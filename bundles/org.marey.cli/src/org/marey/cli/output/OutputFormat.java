package org.marey.cli.output;

import java.nio.file.Path;
import java.util.List;
import org.marey.base.InputException;
import org.marey.model.Plan;
import org.marey.model.Timetable;

/**
 * A kind of file that solve and convert write. Each is also a picocli mixin with its own options.
 */
public interface OutputFormat {
  /** In lower case, with the dot. */
  List<String> endings();

  /** Refuses before a solve what {@link #write} would refuse after it. */
  default void prepare(Plan plan, Path file) throws InputException {}

  /** Writes atomically. The timetable is the plan's chosen one, or null where it has none. */
  void write(Plan plan, Timetable timetable, Path file) throws InputException;
}
