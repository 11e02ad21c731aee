package org.marey.io.sheet;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import org.marey.base.InputException;

/**
 * The code page that the user has named for text that is not Unicode. It holds for all tables that
 * one piece of work reads on its thread, whichever plan, feed or timetable they belong to.
 */
public final class CodePage {
  /** Work that reads tables. */
  @FunctionalInterface
  public interface Reading<T, E extends Exception> {
    T run() throws E;
  }

  /** Ends the message of a fault that naming a code page may mend. */
  static final String ADVICE = ", or name its encoding (--encoding windows-1250, for example)";

  private static final ThreadLocal<Charset> NAMED = new ThreadLocal<>();

  private CodePage() {}

  /** By any of its usual names, or by its number in Windows. */
  public static Charset named(String name) throws InputException {
    String text = name.strip();
    // To Java, cp932 and the like are IBM's pages, and not those that Windows saves.
    String number = text.replaceFirst("(?i)^(?:cp|windows)?[-_ ]?(\\d+)$", "$1");
    for (String candidate : List.of("windows-" + number, "ms" + number, text, "cp" + number)) {
      if (candidate.matches("\\p{Alnum}[\\w.:+-]*") && Charset.isSupported(candidate)) {
        return Charset.forName(candidate);
      }
    }
    throw new InputException(
        "there is no encoding \""
            + InputFiles.printable(name)
            + "\"; name one such as windows-1250, ISO-8859-2, Shift_JIS or GBK");
  }

  /** Null names none, so that the bytes alone decide. */
  public static <T, E extends Exception> T during(Charset codePage, Reading<T, E> work) throws E {
    Charset before = NAMED.get();
    NAMED.set(codePage);
    try {
      return work.run();
    } finally {
      NAMED.set(before);
    }
  }

  /** The problem, without the advice for the command line, if naming a code page may mend it. */
  public static Optional<String> doubt(InputException fault) {
    return fault.problems().stream()
        .filter(problem -> problem.contains(ADVICE))
        .map(problem -> problem.replace(ADVICE, ""))
        .findFirst();
  }

  /** Null where none is named. */
  public static Charset current() {
    return NAMED.get();
  }
}
