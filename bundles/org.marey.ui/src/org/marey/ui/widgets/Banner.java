package org.marey.ui.widgets;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;

/** Shows one sentence on a tinted strip, with links to what can be done about it. */
public final class Banner extends Composite {
  /** Each has an icon of its own shape, so that nothing rests on colour. */
  public enum Tone {
    NEUTRAL(Icon.INFO, Styles.TINT),
    GOOD(Icon.GOOD, Styles.GOOD_TINT),
    STALE(Icon.OUTDATED, Styles.DOUBT_TINT),
    BAD(Icon.CONFLICT, Styles.BAD_TINT);

    private final Icon icon;
    private final Color tint;

    Tone(Icon icon, Color tint) {
      this.icon = icon;
      this.tint = tint;
    }
  }

  /** A link. */
  public record Remedy(String label, Runnable work) {}

  private final Label icon = new Label(this, SWT.NONE);
  private final Label text = new Label(this, SWT.NONE);
  private final Link links = new Link(this, SWT.NONE);
  private Remedy[] remedies = {};

  /** Empty until {@link #show}. */
  public Banner(Composite parent) {
    super(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(3).margins(8, 2).spacing(8, 0).applyTo(this);
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(text);
    setBackgroundMode(SWT.INHERIT_FORCE);
    text.setForeground(Styles.INK);
    links.setLinkForeground(Styles.ACCENT);
    links.addListener(SWT.Selection, event -> remedies[Integer.parseInt(event.text)].work().run());
  }

  /** Replaces what it said. */
  public void show(Tone tone, String sentence, Remedy... offered) {
    remedies = offered;
    setBackground(tone.tint);
    icon.setImage(tone.icon.image());
    text.setText(Styles.literal(sentence));
    text.setToolTipText(Styles.literal(sentence));
    StringBuilder markup = new StringBuilder();
    for (int index = 0; index < offered.length; index++) {
      markup.append("   <a href=\"%s\">%s</a>".formatted(index, offered[index].label()));
    }
    if (!markup.toString().equals(links.getText())) {
      links.setText(markup.toString());
    }
    layout();
  }
}
