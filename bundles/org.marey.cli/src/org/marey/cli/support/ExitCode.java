package org.marey.cli.support;

import org.marey.solver.Status;

/** Names the codes with which the process ends. */
public final class ExitCode {
  /** The command did its job. */
  public static final int OK = 0;

  /** There is no timetable, or the checked one is invalid. */
  public static final int INFEASIBLE = 1;

  /** Bad input or usage. */
  public static final int BAD_INPUT = 2;

  /** No answer within the limit. */
  public static final int UNKNOWN = 3;

  /** A fault in Marey itself, or too little memory. */
  public static final int FAILED = 4;

  private ExitCode() {}

  /** For a command whose answer is one solve. */
  public static int of(Status status) {
    return status.hasTimetable() ? OK : status == Status.INFEASIBLE ? INFEASIBLE : UNKNOWN;
  }
}
