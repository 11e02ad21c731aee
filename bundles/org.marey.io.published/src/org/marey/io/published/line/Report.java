package org.marey.io.published.line;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Collects what an import assumes and drops, each sentence once. */
public final class Report {
  private static final int MOST_NAMED = 8;

  private final Set<String> assumed = new LinkedHashSet<>();
  private final Set<String> dropped = new LinkedHashSet<>();

  /** Something that the source does not say. */
  public void assume(String sentence) {
    assumed.add(sentence);
  }

  /** The sentence with the names that it applies to, unless there are none. */
  public void assume(String sentence, Collection<String> names) {
    if (!names.isEmpty()) {
      assume(sentence + ": " + list(names) + ".");
    }
  }

  /** Something that the plan does not hold. */
  public void drop(String sentence) {
    dropped.add(sentence);
  }

  /** The sentence with the names that it applies to, unless there are none. */
  public void drop(String sentence, Collection<String> names) {
    if (!names.isEmpty()) {
      drop(sentence + ": " + list(names) + ".");
    }
  }

  /** One that starts with the sentences so far. */
  public Report copy() {
    Report copy = new Report();
    copy.assumed.addAll(assumed);
    copy.dropped.addAll(dropped);
    return copy;
  }

  /** The first few names, and how many follow. */
  public static String list(Collection<String> names) {
    return names.stream().limit(MOST_NAMED).collect(Collectors.joining(", "))
        + (names.size() > MOST_NAMED ? " and " + (names.size() - MOST_NAMED) + " more" : "");
  }

  /** Such as "1 train" or "2 trains". */
  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  List<String> assumed() {
    return new ArrayList<>(assumed);
  }

  List<String> dropped() {
    return new ArrayList<>(dropped);
  }
}
