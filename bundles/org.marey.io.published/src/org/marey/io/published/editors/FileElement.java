package org.marey.io.published.editors;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.marey.base.InputException;
import org.marey.io.published.line.UniqueNames;
import org.marey.io.sheet.InputFiles;

/** An XML element or an OuDia block: a name, values by key, and the elements inside it. */
record FileElement(
    Path file, int line, String name, Map<String, String> values, List<FileElement> inner) {
  /** Keeps a file of tiny elements from filling the memory. */
  static final int MOST = 2_000_000;

  FileElement(Path file, int line, String name) {
    this(file, line, name, new HashMap<>(4), new ArrayList<>(0));
  }

  /** On one line, without the spaces around it; empty where there is none. */
  String text(String key) {
    return UniqueNames.tidy(values.getOrDefault(key, ""));
  }

  /** A whole number of at least 0, or the given one where there is no value. */
  int number(String key, int otherwise) throws InputException {
    String text = text(key);
    if (!text.isEmpty() && !text.matches("-1|\\d{1,9}")) {
      throw fault(key + " is \"" + UniqueNames.shortened(text) + "\", which is no whole number");
    }
    return text.isEmpty() || text.equals("-1") ? otherwise : Integer.parseInt(text);
  }

  /** Those directly inside it that have one of these names. */
  List<FileElement> all(String... names) {
    List<String> wanted = List.of(names);
    return inner.stream().filter(element -> wanted.contains(element.name)).toList();
  }

  /** Those inside each container of this name. */
  List<FileElement> within(String container, String... names) {
    return all(container).stream().flatMap(element -> element.all(names).stream()).toList();
  }

  InputException fault(String cause) {
    return new InputException(InputFiles.printable(file + ", line " + line + ": " + cause));
  }
}
