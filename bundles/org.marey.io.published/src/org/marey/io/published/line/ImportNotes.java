package org.marey.io.published.line;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.marey.base.text.Wording;

/** Collects what an import assumes and drops, each sentence once. */
public final class ImportNotes {

  private final Set<String> assumed = new LinkedHashSet<>();
  private final Set<String> dropped = new LinkedHashSet<>();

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

  List<String> dropped() {
    return new ArrayList<>(dropped);
  }
}
