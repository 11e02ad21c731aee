package org.marey.ui.editor;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;

/** A page that extends this builds its widgets only when it is first shown. */
public abstract class PlanPage extends DocumentPage {
  private Composite parent;
  private boolean created;

  /** When it is first shown. */
  protected abstract void createContents(Composite page);

  /** Each time that the user turns to it. */
  protected abstract void catchUp();

  @Override
  public final void createPartControl(Composite page) {
    parent = page;
    page.addListener(SWT.Show, event -> show());
  }

  @Override
  public final void setFocus() {
    show();
    focus();
  }

  /** Gives the focus to its main control. */
  protected abstract void focus();

  private void show() {
    if (!created) {
      created = true;
      createContents(parent);
      parent.layout();
    }
    catchUp();
  }
}
