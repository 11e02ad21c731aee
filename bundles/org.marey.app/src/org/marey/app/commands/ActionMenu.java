package org.marey.app.commands;

import java.util.List;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.marey.ui.widgets.Actions;

/** A menu that extends this makes its items anew each time that it opens. */
abstract class ActionMenu extends CompoundContributionItem {
  abstract List<Action> actions();

  @Override
  protected final IContributionItem[] getContributionItems() {
    List<Action> actions = actions();
    if (actions.isEmpty()) {
      actions = List.of(Actions.of("(none)", null, () -> {}));
      actions.get(0).setEnabled(false);
    }
    return actions.stream().map(ActionContributionItem::new).toArray(IContributionItem[]::new);
  }
}
