package org.marey.ui.widgets;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** Shows one of its children, or a sentence while there is nothing to show. */
public final class Placeholder extends Composite {
  private final StackLayout stack = new StackLayout();
  private final Label sentence;

  /** Blank at first. */
  public Placeholder(Composite parent) {
    super(parent, SWT.NONE);
    setLayout(stack);
    Composite blank = new Composite(this, SWT.NONE);
    blank.setBackground(Styles.PAPER);
    blank.setBackgroundMode(SWT.INHERIT_DEFAULT);
    GridLayoutFactory.fillDefaults().margins(8, 6).applyTo(blank);
    sentence = Styles.hint(blank, "");
    GridDataFactory.fillDefaults().grab(true, true).hint(80, SWT.DEFAULT).applyTo(sentence);
  }

  /** In place of the child. */
  public void say(String text) {
    sentence.setText(Styles.literal(text));
    show(sentence.getParent());
  }

  /** In place of the sentence. */
  public void show(Control child) {
    if (stack.topControl != child) {
      stack.topControl = child;
      layout();
    }
  }
}
