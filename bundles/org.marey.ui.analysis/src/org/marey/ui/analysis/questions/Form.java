package org.marey.ui.analysis.questions;

import java.util.Arrays;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** The labelled fields of a question. Enter in any of them asks it. */
public final class Form extends Composite {
  private final Runnable ask;

  /** Empty at first. */
  public Form(Composite parent, Runnable ask) {
    super(parent, SWT.NONE);
    this.ask = ask;
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(8, 3).applyTo(this);
  }

  Text text(String label, String value, String emptyMeans) {
    return textIn(labelled(label, 1), value, emptyMeans);
  }

  /** Two fields in one row. */
  List<Text> pair(String label, String between, String emptyMeans) {
    Composite row = labelled(label, 3);
    Text first = textIn(row, "", emptyMeans);
    new Label(row, SWT.NONE).setText(between);
    return List.of(first, textIn(row, "", emptyMeans));
  }

  /** One that can be typed in is quicker where there are many items. */
  Combo choice(String label, int style) {
    return field(new Combo(labelled(label, 1), style));
  }

  Button check(String label) {
    Button box = new Button(this, SWT.CHECK);
    box.setText(label);
    GridDataFactory.fillDefaults().span(2, 1).applyTo(box);
    return box;
  }

  /** Keeps the present choice if it is still on offer, else takes the one at that index. */
  static void fill(Combo combo, List<String> items, int fallback) {
    String old = combo.getText();
    if (!Arrays.asList(combo.getItems()).equals(items)) {
      combo.setItems(items.toArray(String[]::new));
      combo.select(items.contains(old) ? items.indexOf(old) : fallback);
    }
  }

  private Composite labelled(String label, int columns) {
    new Label(this, SWT.NONE).setText(label);
    Composite row = new Composite(this, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(columns).applyTo(row);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
    return row;
  }

  private Text textIn(Composite row, String value, String emptyMeans) {
    Text text = field(new Text(row, SWT.BORDER));
    text.setText(value);
    text.setMessage(emptyMeans);
    return text;
  }

  private <T extends Control> T field(T control) {
    GridDataFactory.fillDefaults().grab(true, false).hint(50, SWT.DEFAULT).applyTo(control);
    control.addListener(SWT.DefaultSelection, event -> ask.run());
    return control;
  }
}
