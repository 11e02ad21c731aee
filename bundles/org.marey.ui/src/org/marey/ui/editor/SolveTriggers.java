package org.marey.ui.editor;

import java.util.Set;
import org.eclipse.core.commands.Command;
import org.eclipse.gef.commands.CommandStack;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.marey.base.InputException;
import org.marey.solver.Status;
import org.marey.solver.snapshot.Network;
import org.marey.ui.document.DocumentListener;
import org.marey.ui.document.DocumentPart;
import org.marey.ui.document.PlanDocument;
import org.marey.ui.solve.SolveRun;
import org.marey.ui.solve.SolveSettings;
import org.marey.ui.solve.Solving;
import org.marey.ui.widgets.Actions;
import org.marey.ui.widgets.Faults;

/**
 * Starts a solve on request or after an edit, and opens the explanation when there is no timetable.
 */
public final class SolveTriggers implements DocumentListener {
  /** Run when a solve proves that there is no timetable, if some bundle handles it. */
  public static final String ON_INFEASIBLE = "org.marey.ui.explainInfeasible";

  private final PlanDocument document;
  private Network network;
  private boolean freshEdit;
  private SolveRun reported;

  SolveTriggers(PlanDocument document) {
    this.document = document;
    network = document.network();
    // A solve after an undo would bury what could be redone.
    document
        .commandStack()
        .addCommandStackEventListener(
            event -> freshEdit = event.getDetail() == CommandStack.POST_EXECUTE);
  }

  /** Starts a solve with the remembered settings. */
  public static void solve(PlanDocument document) {
    try {
      Solving.of(document).solve(SolveSettings.load().options());
    } catch (InputException fault) {
      Faults.show(Display.getCurrent().getActiveShell(), "Cannot solve", fault);
    }
  }

  @Override
  public void changed(Set<DocumentPart> aspects) {
    if (aspects.contains(DocumentPart.PLAN)) {
      boolean limitsChanged = !network.parts().equals(document.network().parts());
      network = document.network();
      if (freshEdit
          && limitsChanged
          && !network.trains().isEmpty()
          && SolveSettings.isSolvingAfterEachEdit()) {
        solve(document);
      }
    }
  }

  @Override
  public void solverChanged() {
    Solving solving = Solving.of(document);
    if (solving.latest().orElse(null) instanceof SolveRun run
        && !run.isRunning()
        && run != reported) {
      reported = run;
      Command hook =
          PlatformUI.getWorkbench().getService(ICommandService.class).getCommand(ON_INFEASIBLE);
      if (run.result().filter(result -> result.status() == Status.INFEASIBLE).isPresent()
          && solving.isLatestCurrent()
          && PlanEditors.activeDocument().orElse(null) == document
          && hook.isHandled()) {
        Actions.execute(ON_INFEASIBLE);
      }
    }
  }
}
