package org.marey.io.table;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.marey.base.InputException;
import org.marey.io.sheet.Cell;
import org.marey.io.sheet.Sheet;
import org.marey.model.Dispatch;
import org.marey.model.MareyFactory;
import org.marey.model.MareyPackage.Literals;
import org.marey.model.Plan;
import org.marey.model.file.FormatVersion;

/**
 * Reads and writes the settings table, which has a row for each attribute of the plan and of its
 * publication.
 */
final class SettingRows {
  /** A spreadsheet's cell holds 32,767 characters; longer text goes on in the next row. */
  private static final int LONGEST_VALUE = 30_000;

  private SettingRows() {}

  /** Whether the table marks its plan as format 1. Its faults are left for {@link #read}. */
  static boolean marksFirstFormat(Sheet sheet) {
    return new Table(sheet, TableLayout.SETTINGS, new TableFaults(sheet.source(), warning -> {}))
        .entries().stream()
            .anyMatch(
                entry ->
                    key(entry).equals(Column.key(Literals.PLAN__FORMAT_VERSION.getName()))
                        && Objects.equals(entry.whole(Column.VALUE), FormatVersion.FIRST));
  }

  /** Refuses a newer version before anything else is found wrong. */
  static void read(List<TableEntry> entries, Plan plan, Checksums checksums, TableFaults faults)
      throws InputException {
    Map<String, EAttribute> settings = new HashMap<>();
    attributes().forEach(attribute -> settings.put(Column.key(attribute.getName()), attribute));
    for (TableEntry entry : entries) {
      if (settings.get(key(entry)) == Literals.PLAN__FORMAT_VERSION) {
        String refusal =
            FormatVersion.refusal(
                requireNonNullElse(entry.whole(Column.VALUE), FormatVersion.CURRENT));
        if (refusal != null) {
          entry.refuse(refusal);
        }
        faults.throwIfAny();
      }
    }
    for (TableEntry entry : entries) {
      EAttribute setting = settings.get(key(entry));
      if (key(entry).equals(Checksums.SETTING)) {
        checksums.add(entry.text(Column.VALUE));
      } else if (setting == null) {
        entry.refuse(
            "unknown setting \""
                + requireNonNullElse(entry.text(Column.SETTING), "")
                + "\"; the settings are "
                + attributes().stream().map(SettingRows::name).toList());
      } else if (setting == Literals.PLAN__DISPATCH) {
        plan.setDispatch(entry.choice(Column.VALUE, Dispatch.VALUES));
      } else if (setting != Literals.PLAN__FORMAT_VERSION) {
        append(owner(plan, setting), setting, entry.exactText(Column.VALUE));
      }
    }
  }

  static List<List<Cell>> write(Plan plan) {
    List<List<Cell>> rows = new ArrayList<>();
    for (EAttribute setting : attributes()) {
      EObject owner = setting.getEContainingClass() == Literals.PLAN ? plan : plan.getPublication();
      if (setting == Literals.PLAN__FORMAT_VERSION) {
        rows.add(List.of(Cell.text(name(setting)), Cell.number(FormatVersion.of(plan))));
      } else if (owner != null) {
        String rest = requireNonNullElse(owner.eGet(setting), "").toString();
        do {
          int end =
              rest.length() <= LONGEST_VALUE
                  ? rest.length()
                  : rest.offsetByCodePoints(LONGEST_VALUE, -1);
          rows.add(List.of(Cell.text(name(setting)), Cell.text(rest.substring(0, end))));
          rest = rest.substring(end);
        } while (!rest.isEmpty());
      }
    }
    return rows;
  }

  private static void append(EObject owner, EAttribute setting, String text) {
    if (text != null) {
      owner.eSet(setting, requireNonNullElse(owner.eGet(setting), "") + text);
    }
  }

  private static EObject owner(Plan plan, EAttribute setting) {
    if (setting.getEContainingClass() == Literals.PLAN) {
      return plan;
    } else if (plan.getPublication() == null) {
      plan.setPublication(MareyFactory.eINSTANCE.createPublication());
    }
    return plan.getPublication();
  }

  private static List<EAttribute> attributes() {
    List<EAttribute> attributes = new ArrayList<>(Literals.PLAN.getEAttributes());
    attributes.addAll(Literals.PUBLICATION.getEAttributes());
    return attributes;
  }

  private static String key(TableEntry entry) {
    return Column.key(requireNonNullElse(entry.text(Column.SETTING), ""));
  }

  private static String name(EAttribute setting) {
    return setting.getName().replaceAll("(\\p{Upper})", "_$1").toLowerCase(Locale.ROOT);
  }
}
