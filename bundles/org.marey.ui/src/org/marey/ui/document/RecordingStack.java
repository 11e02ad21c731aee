package org.marey.ui.document;

import java.util.List;
import org.eclipse.emf.ecore.change.ChangeDescription;
import org.eclipse.emf.ecore.change.util.ChangeRecorder;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.commands.CommandStack;
import org.marey.planning.edits.EditRefused;

/**
 * Keeps what a command did to the plan in place of the command, so that commands need no undo of
 * their own, and none can leave the plan half changed or invalid.
 */
final class RecordingStack extends CommandStack {
  /** A step can hold a whole timetable. */
  private static final int MOST_STEPS = 200;

  private final PlanDocument document;

  RecordingStack(PlanDocument document) {
    this.document = document;
    setUndoLimit(MOST_STEPS);
  }

  @Override
  public void execute(Command command) {
    if (command != null && command.canExecute()) {
      attempt(command);
    }
  }

  /** Returns false if the command was refused. */
  boolean attempt(Command command) {
    PlanDocument.Viewpoint before = document.viewpoint();
    ChangeDescription change;
    try {
      change = document.quietly(() -> record(command, before));
    } catch (EditRefused refusal) {
      document.tellRefused(command.getLabel(), refusal.getMessage());
      return false;
    }
    if (change.getObjectChanges().isEmpty()) {
      document.refresh(false);
    } else {
      super.execute(new Recorded(command.getLabel(), change, before, document.viewpoint()));
      document.refresh(true);
    }
    return true;
  }

  @Override
  public void undo() {
    if (canUndo()) {
      super.undo();
      document.refresh(true);
    }
  }

  @Override
  public void redo() {
    if (canRedo()) {
      super.redo();
      document.refresh(true);
    }
  }

  private ChangeDescription record(Command command, PlanDocument.Viewpoint before) {
    ChangeRecorder recorder = new ChangeRecorder(List.of(document.plan()));
    try {
      command.execute();
      document.requireValid();
    } catch (RuntimeException fault) {
      recorder.endRecording().apply();
      document.restore(before);
      throw fault;
    }
    return recorder.endRecording();
  }

  private final class Recorded extends Command {
    private final ChangeDescription change;
    private final PlanDocument.Viewpoint before;
    private final PlanDocument.Viewpoint after;

    Recorded(
        String label,
        ChangeDescription change,
        PlanDocument.Viewpoint before,
        PlanDocument.Viewpoint after) {
      super(label);
      this.change = change;
      this.before = before;
      this.after = after;
    }

    @Override
    public void undo() {
      change.applyAndReverse();
      document.restore(before);
    }

    @Override
    public void redo() {
      change.applyAndReverse();
      document.restore(after);
    }
  }
}
