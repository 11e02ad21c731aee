package org.marey.planning.plain;

import java.util.Optional;
import org.marey.base.InputException;
import org.marey.model.Plan;
import org.marey.model.network.NetworkUse;

/** Says, in the same words everywhere, that something cannot handle a network. */
public final class PlainLines {
  private PlainLines() {}

  /**
   * Refuses a plan that is more than plain lines.
   *
   * @param subject what cannot handle it; the sentence starts with it
   */
  public static void require(Plan plan, String subject) throws InputException {
    Optional<String> use = NetworkUse.of(plan);
    if (use.isPresent()) {
      throw new InputException(
          subject
              + " cannot handle a network yet, only separate double-track lines, and "
              + use.get()
              + ".");
    }
  }
}
