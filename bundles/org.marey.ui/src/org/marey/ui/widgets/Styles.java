package org.marey.ui.widgets;

import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** Defines the workbench's colours and type. */
public final class Styles {
  public static final Color PAPER = colour(0xFFFFFF);
  public static final Color INK = colour(0x17324D);
  public static final Color MUTED = colour(0x6B7885);
  public static final Color RULE = colour(0xDDE3E8);
  public static final Color SHADE = colour(0xF4F6F8);
  public static final Color ACCENT = colour(0x0072B2);
  public static final Color SECOND_ACCENT = colour(0xE69F00);
  public static final Color TINT = colour(0xE3F0F9);

  public static final Color GOOD_TINT = colour(0xE0F3EC);
  public static final Color DOUBT_TINT = colour(0xFCF1D6);
  public static final Color BAD_TINT = colour(0xFBE6DA);

  private static final Color LIGHT_INK = colour(0xE8EDF2);
  private static final Color LIGHT_MUTED = colour(0xA3AEB9);

  private Styles() {}

  /**
   * {@link #INK} or {@link #MUTED} as it can be read on the control, which a theme may make dark.
   */
  public static Color on(Control ground, Color colour) {
    if (colour == null || ground.getBackground().getRGB().getHSB()[2] > 0.5) {
      return colour;
    }
    return colour.equals(MUTED) ? LIGHT_MUTED : LIGHT_INK;
  }

  /** From 0xRRGGBB. */
  public static Color colour(int rgb) {
    return new Color(rgb >> 16 & 0xFF, rgb >> 8 & 0xFF, rgb & 0xFF);
  }

  /** The system's font, so many points larger, in an SWT style. Shared: do not dispose it. */
  public static Font font(int larger, int style) {
    String key = Styles.class.getName() + larger + "/" + style;
    if (!JFaceResources.getFontRegistry().hasValueFor(key)) {
      FontDescriptor font = JFaceResources.getDialogFontDescriptor();
      JFaceResources.getFontRegistry()
          .put(key, font.increaseHeight(larger).setStyle(style).getFontData());
    }
    return JFaceResources.getFont(key);
  }

  /** A label that wraps, and shows an ampersand as it is. */
  public static Label label(Composite parent, String text, Color colour, Font font) {
    Label label = new Label(parent, SWT.WRAP);
    label.setText(literal(text));
    label.setForeground(on(label, colour));
    label.setFont(font);
    return label;
  }

  /** A quiet line of explanation. */
  public static Label hint(Composite parent, String text) {
    return label(parent, text, MUTED, font(0, SWT.NORMAL));
  }

  /** For labels and menus, which would take an ampersand for a mnemonic. */
  public static String literal(String text) {
    return text.replace("&", "&&");
  }
}
