package org.marey.ui.analysis.reply;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.graphics.TextStyle;
import org.marey.analysis.answer.Answer;
import org.marey.analysis.answer.AnswerRow;
import org.marey.analysis.answer.AnswerSection;
import org.marey.analysis.answer.Facts;
import org.marey.chart.Bar;
import org.marey.ui.widgets.Banner;
import org.marey.ui.widgets.Icon;
import org.marey.ui.widgets.Styles;

/**
 * Measures and paints one row of an answer on screen: the headline, a title or a finding.
 *
 * @param row null for the headline and the titles
 * @param action null where there is nothing to do
 */
record ReplyRow(Look look, String lead, String rest, AnswerRow row, Banner.Remedy action) {
  enum Look {
    GOOD_NEWS,
    PROVEN,
    UNPROVEN,
    TITLE,
    ROW
  }

  private static final int MARGIN = 8;
  private static final int PADDING = 4;
  private static final int BAR = 7;
  private static final int ICON = 22;
  private static final int WIDE = 440;
  private static final int FIRST_ROWS = 8;
  private static final int MORE_ROWS = 100;

  /** No line breaks inside a figure such as "4 min 30 s". */
  private static final Pattern DURATION_SPACE =
      Pattern.compile("(?<=\\d) (?=(?:h|min|s|%)(?!\\w))|(?<=\\d h|\\d min) (?=\\d)");

  private static final Color PALE_BAR = Styles.colour(0xB3D5E8);

  /** A section shows its first rows, or as many as the user has asked for by its key. */
  static List<ReplyRow> of(
      Reply reply, Map<String, Integer> lengths, BiConsumer<String, Integer> resize) {
    Answer answer = reply.answer();
    List<ReplyRow> entries = new ArrayList<>();
    entries.add(
        new ReplyRow(
            !answer.proven() ? Look.UNPROVEN : answer.goodNews() ? Look.GOOD_NEWS : Look.PROVEN,
            answer.headline(),
            (answer.proven() ? "Proven. " : "Not proven. ") + answer.proof(),
            null,
            null));
    Consumer<AnswerRow> add =
        row ->
            entries.add(
                new ReplyRow(Look.ROW, row.subject(), row.detail(), row, reply.action(row)));
    reply.offers().forEach(add);
    for (AnswerSection section : answer.filledSections()) {
      int size = section.rows().size();
      int shown = lengths.getOrDefault(section.key(), FIRST_ROWS);
      entries.add(new ReplyRow(Look.TITLE, section.title(), "", null, null));
      section.rows().stream().limit(shown).forEach(add);
      if (size > shown) {
        String words = "and " + (size - shown) + " more";
        entries.add(
            new ReplyRow(
                Look.ROW,
                "",
                words,
                new AnswerRow("", "", words, new Facts()),
                new Banner.Remedy("More", () -> resize.accept(section.key(), shown + MORE_ROWS))));
      }
    }
    return entries;
  }

  /** For the clipboard and for screen readers. */
  String text() {
    return String.join("\t", lead, figure(), rest).strip();
  }

  int height(GC gc, int width) {
    TextLayout words = words(gc, width);
    int height = words.getBounds().height;
    words.dispose();
    if (action != null) {
      Rectangle button = button(gc, width);
      height = Math.max(height, button.y + button.height - PADDING);
    }
    return height + 2 * PADDING + (row != null && row.bar().isPresent() ? BAR + 2 : 0);
  }

  /** Relative to the strip's top; only with an action. */
  Rectangle button(GC gc, int width) {
    gc.setFont(Styles.font(0, SWT.NORMAL));
    int line = gc.getFontMetrics().getHeight();
    int size = gc.textExtent(action.label()).x + 2 * MARGIN;
    return new Rectangle(
        width - MARGIN - size, PADDING + (figure().isEmpty() ? 0 : line + 2), size, line + PADDING);
  }

  void paint(GC gc, Rectangle box, boolean chosen) {
    gc.setBackground(
        switch (look) {
          case GOOD_NEWS -> Styles.GOOD_TINT;
          case UNPROVEN -> Styles.DOUBT_TINT;
          case PROVEN, TITLE -> Styles.SHADE;
          case ROW -> chosen ? Styles.TINT : Styles.PAPER;
        });
    gc.fillRectangle(box);
    gc.setForeground(Styles.RULE);
    gc.drawLine(0, box.y + box.height - 1, box.width, box.y + box.height - 1);
    if (isHeadline()) {
      gc.drawImage(
          (look == Look.GOOD_NEWS ? Icon.GOOD : Icon.INFO).image(), MARGIN, box.y + PADDING + 1);
    }
    TextLayout words = words(gc, box.width);
    words.draw(gc, MARGIN + (isHeadline() ? ICON : 0), box.y + PADDING);
    words.dispose();
    gc.setFont(Styles.font(0, SWT.BOLD));
    gc.setForeground(Styles.INK);
    gc.drawString(
        figure(), box.width - MARGIN - gc.stringExtent(figure()).x, box.y + PADDING, true);
    if (row != null) {
      row.bar().ifPresent(bar -> paintBar(gc, box, bar));
    }
    if (action != null) {
      Rectangle button = button(gc, box.width);
      gc.setBackground(Styles.ACCENT);
      gc.fillRoundRectangle(button.x, box.y + button.y, button.width, button.height, 6, 6);
      gc.setForeground(Styles.PAPER);
      gc.drawString(action.label(), button.x + MARGIN, box.y + button.y + PADDING / 2, true);
    }
  }

  private static void paintBar(GC gc, Rectangle box, Bar bar) {
    int length = box.width - 2 * MARGIN;
    int y = box.y + box.height - PADDING - BAR - 1;
    gc.setBackground(Styles.SHADE);
    gc.fillRectangle(MARGIN, y, length, BAR);
    gc.setBackground(PALE_BAR);
    gc.fillRectangle(MARGIN, y, (int) Math.ceil(bar.high() * length), BAR);
    gc.setBackground(Styles.ACCENT);
    gc.fillRectangle(MARGIN, y, (int) Math.ceil(bar.low() * length), BAR);
  }

  private boolean isHeadline() {
    return look != Look.TITLE && look != Look.ROW;
  }

  private String figure() {
    return row == null ? "" : row.figure();
  }

  private TextLayout words(GC gc, int width) {
    gc.setFont(Styles.font(0, SWT.BOLD));
    int right = Math.max(gc.stringExtent(figure()).x, action == null ? 0 : button(gc, width).width);
    boolean ownLine = isHeadline() && width < WIDE;
    String text = lead + (lead.isEmpty() || rest.isEmpty() ? "" : ownLine ? "\n" : "  ") + rest;
    TextLayout layout = new TextLayout(gc.getDevice());
    layout.setFont(Styles.font(0, SWT.NORMAL));
    layout.setText(DURATION_SPACE.matcher(text).replaceAll("\u00a0"));
    layout.setWidth(
        Math.max(
            40,
            width - 2 * MARGIN - (right == 0 ? 0 : right + MARGIN) - (isHeadline() ? ICON : 0)));
    layout.setStyle(new TextStyle(null, Styles.MUTED, null), 0, text.length());
    layout.setStyle(
        new TextStyle(Styles.font(0, look == Look.ROW ? SWT.NORMAL : SWT.BOLD), Styles.INK, null),
        0,
        lead.length() - 1);
    return layout;
  }
}
