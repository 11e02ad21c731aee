package org.marey.io.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.marey.base.InputException;
import org.marey.io.sheet.InputFiles;
import org.marey.io.sheet.Row;
import org.marey.io.sheet.Sheet;
import org.marey.model.validation.Problem;

/**
 * Gathers the faults of a set of tables, to report them together and in the order of their rows.
 */
final class TableFaults {
  private static final int MOST = 10_000;

  private record Fault(String source, int row, String message) {}

  private final String source;
  private final Consumer<String> warnings;
  private final List<Fault> faults = new ArrayList<>();
  private final Map<EObject, TableEntry> origins = new IdentityHashMap<>();

  TableFaults(String source, Consumer<String> warnings) {
    this.source = source;
    this.warnings = warnings;
  }

  /** Something that the user should know, although the tables can be read. */
  void warn(String where, String cause) {
    warnings.accept(InputFiles.printable(where + ": " + cause));
  }

  /** Reads rows that another table overrules, so that their faults do not count. */
  <T> T ignoring(Supplier<T> reading) {
    int before = faults.size();
    T result = reading.get();
    faults.subList(before, faults.size()).clear();
    return result;
  }

  void add(String where, String cause) {
    add(new Fault(where, 0, where + ": " + cause));
  }

  void add(Sheet sheet, Row row, String cause) {
    add(new Fault(sheet.source(), row.number(), sheet.at(row) + ": " + cause));
  }

  /** Remembers the row that an element was made from. */
  <T extends EObject> T from(TableEntry entry, T element) {
    origins.put(element, entry);
    return element;
  }

  /**
   * Puts the model's errors on their rows. Where a cell was unreadable they only follow from that.
   */
  void addAll(List<Problem> errors) {
    for (Problem error : errors) {
      TableEntry entry = origins.get(error.element());
      if (entry == null) {
        add(source, error.message());
      } else if (!entry.isRefused()) {
        entry.report(error.cause());
      }
    }
  }

  void throwIfAny() throws InputException {
    if (!faults.isEmpty()) {
      faults.sort(Comparator.comparing(Fault::source).thenComparing(Fault::row));
      throw new InputException(
          faults.stream().map(fault -> InputFiles.printable(fault.message())).distinct().toList());
    }
  }

  private void add(Fault fault) {
    if (faults.size() < MOST) {
      faults.add(fault);
    }
  }
}
