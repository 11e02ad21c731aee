package org.marey.cli.support;

import org.marey.model.Dispatch;
import org.marey.model.Plan;
import picocli.CommandLine.Option;

/** Adds {@code --dispatch} to a command. */
public final class DispatchOption {
  @Option(
      names = "--dispatch",
      paramLabel = "free|fixed",
      description = "Whether trains leave their first station in order. Default: the plan's.")
  private Dispatch dispatch;

  /** Gives the plan the chosen dispatch. Call it before taking snapshots. */
  public void applyTo(Plan plan) {
    if (dispatch != null) {
      plan.setDispatch(dispatch);
    }
  }
}
