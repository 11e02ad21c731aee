package org.marey.app.dialogs;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;
import org.marey.ui.widgets.Styles;

/** Rows of a label and a field. */
public final class Form extends Composite {
  private static final int FIELD_WIDTH = 380;

  /** It fills its cell of the parent's grid. */
  public Form(Composite parent) {
    super(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).margins(14, 10).spacing(12, 5).applyTo(this);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(this);
  }

  /** A line of text. */
  public Text text(String label, String value) {
    label(label);
    Text text = new Text(this, SWT.BORDER);
    text.setText(value);
    wide().applyTo(text);
    return text;
  }

  /** A whole number from 1. */
  public Spinner number(String label, int value, int most) {
    label(label);
    Spinner spinner = new Spinner(this, SWT.BORDER);
    spinner.setValues(value, 1, most, 0, 1, 10);
    return spinner;
  }

  /** One of several. */
  public Combo choice(String label, int chosen, String... items) {
    label(label);
    Combo combo = new Combo(this, SWT.READ_ONLY);
    combo.setItems(items);
    combo.select(Math.max(0, chosen));
    wide().applyTo(combo);
    return combo;
  }

  /** A box to tick. */
  public Button tick(String label, String text, boolean ticked) {
    label(label);
    Button button = new Button(this, SWT.CHECK);
    button.setText(Styles.literal(text));
    button.setSelection(ticked);
    return button;
  }

  /** A quiet sentence under a field. */
  public Label hint(String text) {
    label("");
    Label hint = Styles.label(this, text, Styles.MUTED, Styles.font(-1, SWT.NORMAL));
    wide().applyTo(hint);
    return hint;
  }

  /** Starts a row, whose field the caller adds. */
  public void label(String text) {
    new Label(this, SWT.NONE).setText(text);
  }

  private static GridDataFactory wide() {
    return GridDataFactory.fillDefaults().grab(true, false).hint(FIELD_WIDTH, SWT.DEFAULT);
  }
}
