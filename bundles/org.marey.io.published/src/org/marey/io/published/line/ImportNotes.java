package org.marey.io.published.line;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.marey.base.text.Wording;
import org.marey.io.published.Imported;

/** Collects what an import assumes and drops, each sentence once. */
public final class ImportNotes {
  private static final int MOST_NAMED = 60;

  private final Set<String> assumed = new LinkedHashSet<>();
  private final Set<String> dropped = new LinkedHashSet<>();

  /** One that starts with the sentences of an import. */
  public static ImportNotes of(Imported imported) {
    ImportNotes notes = new ImportNotes();
    notes.assumed.addAll(imported.assumed());
    notes.dropped.addAll(imported.dropped());
    return notes;
  }

  /** The same import with these sentences, which its plan's notes then hold too. */
  public Imported replacing(Imported imported) {
    Imported noted =
        new Imported(
            imported.plan(),
            imported.summary(),
            assumed(),
            dropped(),
            imported.violations(),
            imported.breaches(),
            imported.exact());
    imported.plan().setNotes(noted.report());
    return noted;
  }

  /** Something that the source does not say. */
  public void assume(String sentence) {
    assumed.add(sentence);
  }

  /** The sentence with the names that it applies to, unless there are none. */
  public void assume(String sentence, Collection<String> names) {
    if (!names.isEmpty()) {
      assume(sentence + ": " + Wording.some(names) + ".");
    }
  }

  /** Something that the plan does not hold. */
  public void drop(String sentence) {
    dropped.add(sentence);
  }

  /** The sentence with the names that it applies to, unless there are none. */
  public void drop(String sentence, Collection<String> names) {
    if (!names.isEmpty()) {
      drop(sentence + ": " + Wording.some(names) + ".");
    }
  }

  /** Likewise, but with every name up to a limit that only a faulty file reaches. */
  public void dropAll(String sentence, List<String> names) {
    if (!names.isEmpty()) {
      int named = Math.min(names.size(), MOST_NAMED);
      String rest = named < names.size() ? " and " + (names.size() - named) + " more" : "";
      drop(sentence + ": " + String.join(", ", names.subList(0, named)) + rest + ".");
    }
  }

  /** One that starts with the sentences so far. */
  public ImportNotes copy() {
    ImportNotes copy = new ImportNotes();
    copy.assumed.addAll(assumed);
    copy.dropped.addAll(dropped);
    return copy;
  }

  List<String> assumed() {
    return new ArrayList<>(assumed);
  }

  /** The sentences on what the plan does not hold. */
  public List<String> dropped() {
    return new ArrayList<>(dropped);
  }
}
