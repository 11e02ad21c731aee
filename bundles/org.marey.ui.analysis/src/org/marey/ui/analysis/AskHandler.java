package org.marey.ui.analysis;

import java.util.Objects;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.marey.ui.widgets.Actions;

/** Opens the question that a menu item names. A solve that ends infeasible names none. */
public final class AskHandler extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) throws ExecutionException {
    String question = Objects.requireNonNullElse(event.getParameter("question"), "clash");
    IWorkbenchPage page = Actions.window().getActivePage();
    try {
      if (question.equals("late")) {
        ((LatenessView) page.showView(LatenessView.ID)).revealTrain();
      } else {
        ((QuestionsView) page.showView(QuestionsView.ID)).turnTo(question);
      }
    } catch (PartInitException fault) {
      throw new ExecutionException("Cannot open the view", fault);
    }
    return null;
  }
}
