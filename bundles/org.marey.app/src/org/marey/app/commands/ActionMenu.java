package org.marey.app.commands;

import java.util.List;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.marey.ui.widgets.Actions;
import org.marey.ui.widgets.Styles;

/** Menu items that are made each time that their menu opens. */
abstract class ActionMenu extends CompoundContributionItem {
  abstract List<Action> actions();

  /** One of several, of which one is ticked. */
  static Action choice(String name, boolean chosen, Runnable choose) {
    Action action = plain(name, choose);
    action.setChecked(chosen);
    return action;
  }

  /** For a name that users chose: an action takes what follows its last @ for a shortcut. */
  static Action plain(String name, Runnable work) {
    return Actions.of(Styles.literal(name) + "@", null, work);
  }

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
