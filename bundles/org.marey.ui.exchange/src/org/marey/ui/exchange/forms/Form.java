package org.marey.ui.exchange.forms;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;
import org.marey.ui.widgets.Styles;

/** Rows of a label and a field. One listener hears of a change in any of them. */
public final class Form {
  private static final int FIELD_WIDTH = 170;

  private final Composite body;
  private final Runnable changed;

  /** The listener is also called while fields are filled by the program. */
  public Form(Composite parent, Runnable changed) {
    this.changed = changed;
    body = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(2).spacing(10, 6).applyTo(body);
  }

  /** What holds the rows. */
  public Composite body() {
    return body;
  }

  /** The hint shows while it is empty. */
  public Text text(String label, String value, String hint) {
    label(label);
    Text text = new Text(body, SWT.BORDER);
    text.setText(value == null ? "" : value);
    text.setMessage(hint);
    return field(text, SWT.Modify);
  }

  /** One of the items. */
  public Combo choice(String label, List<String> items, int chosen) {
    label(label);
    Combo combo = new Combo(body, SWT.READ_ONLY);
    combo.setItems(items.toArray(String[]::new));
    combo.select(chosen);
    return field(combo, SWT.Selection);
  }

  /** A whole number within limits. */
  public Spinner number(String label, int value, int least, int most, int step) {
    label(label);
    Spinner spinner = new Spinner(body, SWT.BORDER);
    spinner.setValues(value, least, most, 0, step, step * 10);
    return field(spinner, SWT.Modify);
  }

  /** A box to tick, across both columns. */
  public Button check(String label, boolean ticked) {
    Button button = new Button(body, SWT.CHECK);
    button.setText(label);
    button.setSelection(ticked);
    button.addListener(SWT.Selection, event -> changed.run());
    return wide(button, false);
  }

  /** A line in bold above some rows. */
  public void heading(String text) {
    Label label = Styles.label(body, text, Styles.INK, Styles.font(0, SWT.BOLD));
    GridDataFactory.fillDefaults()
        .span(2, 1)
        .indent(0, body.getChildren().length > 1 ? 10 : 0)
        .applyTo(label);
  }

  /** A quiet explanation across both columns. */
  public Label hint(String text) {
    Label label = Styles.hint(body, text);
    GridDataFactory.fillDefaults().span(2, 1).hint(FIELD_WIDTH, SWT.DEFAULT).applyTo(label);
    return label;
  }

  /** A row in which the caller puts so many controls side by side. */
  public Composite row(String label, int controls) {
    label(label);
    Composite row = new Composite(body, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(controls).applyTo(row);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
    return row;
  }

  /** Lays a child of the body across both columns. */
  public <T extends Control> T wide(T control, boolean tall) {
    GridDataFactory.fillDefaults()
        .span(2, 1)
        .grab(true, tall)
        .hint(SWT.DEFAULT, tall ? FIELD_WIDTH : SWT.DEFAULT)
        .applyTo(control);
    return control;
  }

  /** A button that runs an action. */
  public static Button button(Composite parent, String label, Runnable action) {
    Button button = new Button(parent, SWT.PUSH);
    button.setText(label);
    button.addListener(SWT.Selection, event -> action.run());
    return button;
  }

  private void label(String text) {
    new Label(body, SWT.NONE).setText(text);
  }

  private <T extends Control> T field(T control, int event) {
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(FIELD_WIDTH, SWT.DEFAULT)
        .applyTo(control);
    control.addListener(event, happened -> changed.run());
    return control;
  }
}
