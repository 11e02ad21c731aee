package org.marey.ui.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.marey.ui.typed.FeatureText;

/** Describes one column of a sheet: how its cells read, and what typing into one does. */
public final class Column<R> {
  private final String title;
  private final int width;
  private final Function<R, String> text;
  private final List<String> headers = new ArrayList<>();
  private BiConsumer<R, String> setter;
  private Predicate<R> editable = row -> true;
  private Predicate<R> faint = row -> false;
  private Function<R, List<String>> choices = row -> List.of();
  private Function<R, Integer> swatch;
  private String hint;
  private boolean names;

  /** Read-only until it gets a setter. The width is in characters. */
  public Column(String title, int width, Function<R, String> text) {
    this.title = title;
    this.width = width;
    this.text = text;
    headers.add(normal(title));
  }

  /** Shows and edits a feature of the model. */
  public static <E extends EObject> Column<E> of(
      String title, int width, EStructuralFeature feature) {
    return new Column<E>(title, width, row -> FeatureText.text(row, feature))
        .setBy((row, typed) -> FeatureText.set(row, feature, typed))
        .offering(row -> FeatureText.choices(row, feature));
  }

  /** The setter runs inside a command. */
  public Column<R> setBy(BiConsumer<R, String> edit) {
    setter = edit;
    return this;
  }

  /** Other rows are read-only. */
  public Column<R> onlyIf(Predicate<R> rows) {
    editable = rows;
    return this;
  }

  /** Greys the cells whose value comes from elsewhere. */
  public Column<R> faintIf(Predicate<R> rows) {
    faint = rows;
    return this;
  }

  /** Cells with choices are edited in a drop-down list. */
  public Column<R> offering(Function<R, List<String>> values) {
    choices = values;
    return this;
  }

  /** Puts a patch of colour, as 0xRRGGBB, at the end of each cell. */
  public Column<R> withSwatch(Function<R, Integer> colour) {
    swatch = colour;
    return this;
  }

  /** Makes it as wide as its longest cell, as the first column of any sheet is. */
  public Column<R> ofNames() {
    names = true;
    return this;
  }

  /** For the header's tooltip. */
  public Column<R> explained(String sentence) {
    hint = sentence;
    return this;
  }

  /** Other headers under which it may be pasted. */
  public Column<R> alias(String... others) {
    for (String other : others) {
      headers.add(normal(other));
    }
    return this;
  }

  /** As the header shows it. */
  public String title() {
    return title;
  }

  /** What the cell shows. */
  public String text(R row) {
    return text.apply(row);
  }

  /** Whether {@link #set} may be called. */
  public boolean isEditable(R row) {
    return setter != null && editable.test(row);
  }

  /** Call it inside a command. */
  public void set(R row, String typed) {
    setter.accept(row, typed);
  }

  /** Empty where the user types. */
  public List<String> choices(R row) {
    return choices.apply(row);
  }

  boolean isFaint(R row) {
    return faint.test(row);
  }

  Integer swatch(R row) {
    return swatch == null ? null : swatch.apply(row);
  }

  boolean holdsNames() {
    return names;
  }

  boolean hasSwatch() {
    return swatch != null;
  }

  boolean isHeadedBy(String header) {
    return headers.contains(normal(header));
  }

  /** In characters. */
  public int width() {
    return width;
  }

  String hint() {
    return hint;
  }

  private static String normal(String header) {
    return header.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d]", "");
  }
}
