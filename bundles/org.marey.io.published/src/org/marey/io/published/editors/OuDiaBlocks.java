package org.marey.io.published.editors;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.marey.base.InputException;
import org.marey.io.published.line.UniqueNames;
import org.marey.io.sheet.CodePage;

/** Reads OuDia's text: "Name." opens a block, a lone "." closes it, and Key=Value lies between. */
final class OuDiaBlocks {
  private OuDiaBlocks() {}

  /** A block around the whole file. */
  static FileElement read(Path file, byte[] bytes) throws IOException, InputException {
    Charset codePage = Objects.requireNonNullElse(CodePage.current(), CodePage.named("932"));
    String text = CodePage.during(codePage, () -> EditorText.of(bytes));
    Deque<FileElement> open = new ArrayDeque<>(List.of(new FileElement(file, 1, "")));
    int number = 0;
    int blocks = 0;
    for (String raw : (Iterable<String>) text.lines()::iterator) {
      number++;
      String line = raw.strip();
      int equals = line.indexOf('=');
      if (equals > 0) {
        open.peek().values().put(line.substring(0, equals).strip(), unescaped(line, equals + 1));
      } else if (line.equals(".") && open.size() > 1) {
        open.pop();
      } else if (line.length() > 1 && line.endsWith(".")) {
        FileElement block = new FileElement(file, number, line.substring(0, line.length() - 1));
        if (++blocks > FileElement.MOST) {
          throw block.fault("more than the limit of " + FileElement.MOST + " blocks");
        }
        open.peek().inner().add(block);
        open.push(block);
      } else if (!UniqueNames.tidy(line).isEmpty()) {
        throw new FileElement(file, number, "")
            .fault(
                "\"" + UniqueNames.shortened(line) + "\" is neither Key=Value nor part of a block");
      }
    }
    if (open.size() > 1) {
      throw open.peek()
          .fault("the block " + open.peek().name() + " never ends; is the file cut short?");
    }
    return open.pop();
  }

  /** Old files have a stray backslash after each character whose second byte looks like one. */
  private static String unescaped(String line, int start) {
    StringBuilder value = new StringBuilder();
    int place = start;
    while (place < line.length()) {
      char character = line.charAt(place++);
      char next = place < line.length() ? line.charAt(place) : ' ';
      if (character != '\\') {
        value.append(character);
      } else if (next == 'n' || next == '\\') {
        value.append(next == 'n' ? '\n' : next);
        place++;
      }
    }
    return value.toString();
  }
}
