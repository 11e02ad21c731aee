package org.marey.planning.edits;

/** An edit that cannot be made. It is taken back whole, and the user is shown the message. */
public final class EditRefused extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** The message says why, in a full sentence. */
  public EditRefused(String message) {
    super(message);
  }
}
