package org.marey.solver.plugins;

/** A plug-in did not load, threw, or gave a wrong answer. The message names it and its bundle. */
public final class PluginException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** The fault continues the sentence "The engine x of bundle y ...". The cause may be null. */
  public PluginException(Contribution<?> culprit, String fault, Throwable cause) {
    super(
        "The "
            + culprit.kind()
            + " "
            + culprit.id()
            + " of bundle "
            + culprit.bundle()
            + " "
            + fault,
        cause);
  }
}
