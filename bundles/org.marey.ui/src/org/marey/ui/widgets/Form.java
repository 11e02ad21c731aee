package org.marey.ui.widgets;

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

/** Lays out rows of a label and a field. One listener hears of a change in any of them. */
public class Form extends Composite {
  private static final int WIDE_FIELD = 380;
  private static final int NARROW_FIELD = 170;
  private static final int LIST_HEIGHT = 170;

  private final Runnable changed;
  private final int fieldWidth;

  /** The whole of a dialog, which reads its fields when it closes. */
  public Form(Composite parent) {
    this(parent, WIDE_FIELD, () -> {});
    GridLayoutFactory.fillDefaults().numColumns(2).margins(14, 10).spacing(12, 5).applyTo(this);
  }

  /** The listener is also called while fields are filled by the program. */
  public Form(Composite parent, Runnable changed) {
    this(parent, NARROW_FIELD, changed);
  }

  /** Its fields ask for this width. It fills its cell of the parent's grid. */
  protected Form(Composite parent, int fieldWidth, Runnable changed) {
    super(parent, SWT.NONE);
    this.fieldWidth = fieldWidth;
    this.changed = changed;
    GridLayoutFactory.swtDefaults().numColumns(2).spacing(10, 6).applyTo(this);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(this);
  }

  /** The value may be null. The hint shows while it is empty. */
  public Text text(String label, String value, String hint) {
    label(label);
    return text(this, value, hint);
  }

  /** One of the items. */
  public Combo choice(String label, List<String> items, int chosen) {
    label(label);
    Combo combo = new Combo(this, SWT.READ_ONLY);
    combo.setItems(items.toArray(String[]::new));
    combo.select(chosen);
    return field(combo, SWT.Selection);
  }

  /** A whole number within limits. */
  public Spinner number(String label, int value, int least, int most, int step) {
    label(label);
    Spinner spinner = new Spinner(this, SWT.BORDER);
    spinner.setValues(value, least, most, 0, step, step * 10);
    field(spinner, SWT.Modify);
    GridDataFactory.swtDefaults()
        .align(fieldWidth > NARROW_FIELD ? SWT.BEGINNING : SWT.FILL, SWT.CENTER)
        .hint(NARROW_FIELD, SWT.DEFAULT)
        .applyTo(spinner);
    return spinner;
  }

  /** A box to tick, across both columns. */
  public Button check(String text, boolean ticked) {
    return wide(box(text, ticked), false);
  }

  /** A box to tick, among the fields. */
  public Button check(String label, String text, boolean ticked) {
    label(label);
    return box(text, ticked);
  }

  /** A line in bold above some rows. */
  public void heading(String text) {
    Label label = Styles.label(this, text, Styles.INK, Styles.font(0, SWT.BOLD));
    GridDataFactory.fillDefaults()
        .span(2, 1)
        .indent(0, getChildren().length > 1 ? 10 : 0)
        .applyTo(label);
  }

  /** A quiet explanation across both columns. */
  public Label hint(String text) {
    Label label = Styles.hint(this, text);
    GridDataFactory.fillDefaults().span(2, 1).hint(fieldWidth, SWT.DEFAULT).applyTo(label);
    return label;
  }

  /** A small sentence under a field. */
  public Label note(String text) {
    label("");
    Label note = Styles.label(this, text, Styles.MUTED, Styles.font(-1, SWT.NORMAL));
    GridDataFactory.fillDefaults().hint(fieldWidth, SWT.DEFAULT).applyTo(note);
    return note;
  }

  /** A row in which the caller puts so many controls side by side. */
  public Composite row(String label, int controls) {
    label(label);
    Composite row = new Composite(this, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(controls).applyTo(row);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
    return row;
  }

  /** Starts a row, whose field the caller adds. */
  public void label(String text) {
    new Label(this, SWT.NONE).setText(text);
  }

  /** Lays a child across both columns. */
  public <T extends Control> T wide(T control, boolean tall) {
    GridDataFactory.fillDefaults()
        .span(2, 1)
        .grab(true, tall)
        .hint(SWT.DEFAULT, tall ? LIST_HEIGHT : SWT.DEFAULT)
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

  /** A line of text without a label, in the form or in one of its rows. */
  protected Text text(Composite parent, String value, String hint) {
    Text text = new Text(parent, SWT.BORDER);
    text.setText(value == null ? "" : value);
    text.setMessage(hint);
    return field(text, SWT.Modify);
  }

  /** Lays out a field, which tells of a change by this kind of event. */
  protected <T extends Control> T field(T control, int event) {
    GridDataFactory.fillDefaults().grab(true, false).hint(fieldWidth, SWT.DEFAULT).applyTo(control);
    control.addListener(event, happened -> changed.run());
    return control;
  }

  private Button box(String text, boolean ticked) {
    Button box = new Button(this, SWT.CHECK);
    box.setText(Styles.literal(text));
    box.setSelection(ticked);
    box.addListener(SWT.Selection, event -> changed.run());
    return box;
  }
}
