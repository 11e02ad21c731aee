package org.marey.base;

import java.util.List;

/** A fault in the user's files or arguments. Its message is complete, and is shown as it is. */
public final class InputException extends Exception {
  private static final long serialVersionUID = 1L;
  private static final int MOST_SHOWN = 50;

  private final transient List<String> problems;

  /** One problem: where it is, and its cause. */
  public InputException(String problem) {
    this(List.of(problem));
  }

  /** One problem, with the exception that revealed it. */
  public InputException(String problem, Throwable cause) {
    this(problem);
    initCause(cause);
  }

  /** All problems of one input. */
  public InputException(List<String> problems) {
    super(message(problems));
    this.problems = List.copyOf(problems);
  }

  /** Each names its file, its row or element, and the cause. */
  public List<String> problems() {
    return problems;
  }

  private static String message(List<String> problems) {
    if (problems.size() <= MOST_SHOWN) {
      return String.join("\n", problems);
    }
    return String.join("\n", problems.subList(0, MOST_SHOWN))
        + "\n... and "
        + (problems.size() - MOST_SHOWN)
        + " more";
  }
}
