package org.marey.planning.plain;

import java.util.Optional;
import org.marey.base.InputException;
import org.marey.model.Plan;
import org.marey.model.network.NetworkUse;

/** Says, in the same words everywhere, that something cannot handle a network. */
public final class PlainLines {
  private PlainLines() {}

  /**
   * Empty for a plan of plain lines.
   *
   * @param subject what cannot, such as "A study"; the sentence starts with it
   */
  public static Optional<String> refusal(Plan plan, String subject) {
    return NetworkUse.of(plan).map(use -> refusal(use, subject));
  }

  /** The same sentence, for a use that is known. */
  public static String refusal(String use, String subject) {
    return subject
        + " cannot handle a network yet, only separate double-track lines, and "
        + use
        + ".";
  }

  /** Throws the {@link #refusal}, if there is one. */
  public static void require(Plan plan, String subject) throws InputException {
    Optional<String> refusal = refusal(plan, subject);
    if (refusal.isPresent()) {
      throw new InputException(refusal.get());
    }
  }
}
