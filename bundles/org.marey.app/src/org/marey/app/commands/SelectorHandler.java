package org.marey.app.commands;

import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.IWorkbenchWindow;
import org.marey.ui.document.PlanDocument;
import org.marey.ui.widgets.Styles;

/** A toolbar button that names the present choice, and drops its menu wherever it is clicked. */
final class SelectorHandler extends DocumentHandler {
  private static final int LONGEST_NAME = 28;
  private static final int TRIM_DEPTH = 4;

  private String shown;

  SelectorHandler(
      Supplier<PlanDocument> document, String title, Function<PlanDocument, String> choice) {
    super(document, plan -> plan != null, plan -> {});
    appears(
        (plan, element) -> {
          String text = plan == null ? title : title + ": " + brief(choice.apply(plan));
          element.setText(text);
          if (!text.equals(shown)) {
            shown = text;
            refit(
                element.getServiceLocator().getService(IWorkbenchWindow.class).getShell(),
                TRIM_DEPTH);
          }
        });
  }

  @Override
  public Object execute(ExecutionEvent event) {
    if (event.getTrigger() instanceof Event click && click.widget instanceof ToolItem button) {
      Event arrow = new Event();
      arrow.detail = SWT.ARROW;
      button.notifyListeners(SWT.Selection, arrow);
    }
    return null;
  }

  /** The workbench does not widen its toolbar when a button's text grows. */
  private static void refit(Composite parent, int depth) {
    for (Control child : parent.getChildren()) {
      if (child instanceof ToolBar) {
        child.requestLayout();
      } else if (depth > 1 && child instanceof Composite inner) {
        refit(inner, depth - 1);
      }
    }
  }

  private static String brief(String name) {
    return Styles.literal(
        name.length() <= LONGEST_NAME ? name : name.substring(0, LONGEST_NAME - 1) + "…");
  }
}
