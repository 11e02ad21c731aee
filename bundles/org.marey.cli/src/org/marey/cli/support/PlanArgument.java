package org.marey.cli.support;

import java.nio.file.Path;
import org.marey.base.InputException;
import org.marey.io.PlanFiles;
import org.marey.model.Plan;

/** Reads the plan that a command is given. */
public final class PlanArgument {
  private PlanArgument() {}

  /** Warnings about its files go to standard error, so that they never mix with JSON. */
  public static Plan read(Path path) throws InputException {
    return PlanFiles.read(path, warning -> System.err.println("Warning: " + warning));
  }
}
