package org.marey.io;

import java.nio.file.Path;
import org.marey.base.InputException;
import org.marey.model.Plan;

/** Reads and writes plans. */
public final class PlanFiles {
  private PlanFiles() {}

  /** Reads a valid plan. */
  public static Plan read(Path path) throws InputException {
    return MareyFile.read(path, true);
  }

  /** Reads a plan that may be half built. */
  public static Plan readDraft(Path path) throws InputException {
    return MareyFile.read(path, false);
  }

  /** Writes a plan. */
  public static void write(Plan plan, Path path) throws InputException {
    MareyFile.write(plan, path);
  }
}
