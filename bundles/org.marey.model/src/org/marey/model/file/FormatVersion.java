package org.marey.model.file;

/** The version of what Marey stores, in every format. */
public final class FormatVersion {
  /** Stamped on each save. It rises only when an older release could not keep a file whole. */
  public static final int CURRENT = 1;

  private FormatVersion() {}

  /** Why a file of this version cannot be opened, or null where it can. */
  public static String refusal(int version) {
    if (version > CURRENT) {
      return "it has format version "
          + version
          + ", but this Marey reads only up to version "
          + CURRENT
          + "; open it with a newer Marey";
    }
    return version < 1 ? "there is no format version " + version + "; the first is 1" : null;
  }
}
