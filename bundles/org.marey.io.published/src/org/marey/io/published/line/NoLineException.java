package org.marey.io.published.line;

/** Routes that do not make one row of stations. The message says where. */
public final class NoLineException extends Exception {
  private static final long serialVersionUID = 1L;

  NoLineException(String message) {
    super(message);
  }
}
