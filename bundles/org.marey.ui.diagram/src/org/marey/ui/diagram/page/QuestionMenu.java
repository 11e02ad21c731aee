package org.marey.ui.diagram.page;

import java.util.Map;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;
import org.marey.ui.document.PlanDocument;
import org.marey.ui.document.TrainRef;
import org.marey.ui.widgets.Actions;

/** Adds the analyst's questions about the one selected train to a context menu. */
final class QuestionMenu {
  private static final String COMMAND = "org.marey.ui.analysis.ask";

  private QuestionMenu() {}

  static void addTo(IMenuManager menu, PlanDocument document) {
    if (document.selection(TrainRef.class).size() == 1) {
      MenuManager questions = new MenuManager("Ask a Question");
      add(questions, "late", "Why Is It Late?");
      add(questions, "insert", "Where Does Another Like It Fit?");
      add(questions, "incident", "What If It Is Late?");
      add(questions, "works", "What If Its Line Is Closed?");
      questions.add(new Separator());
      add(questions, "clash", "Why Is There No Timetable?");
      add(questions, "compare", "What Changed?");
      add(questions, "capacity", "What Should We Build?");
      add(questions, "random", "What If Delays Are Random?");
      menu.add(questions);
    }
  }

  private static void add(IMenuManager menu, String question, String label) {
    CommandContributionItemParameter item =
        new CommandContributionItemParameter(
            Actions.window(), null, COMMAND, CommandContributionItem.STYLE_PUSH);
    item.label = label;
    item.parameters = Map.of("question", question);
    menu.add(new CommandContributionItem(item));
  }
}
