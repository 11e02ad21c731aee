package org.marey.ui.document;

import org.eclipse.gef.commands.Command;

/**
 * A command wraps any change to a plan. The document's stack records it, and so can undo and redo
 * it.
 */
public final class PlanCommand extends Command {
  private final Runnable edit;

  /** The label follows "Undo" in the menu. */
  public PlanCommand(String label, Runnable edit) {
    super(label);
    this.edit = edit;
  }

  @Override
  public void execute() {
    edit.run();
  }
}
