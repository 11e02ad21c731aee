package org.marey.app.manual;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.Point;

/**
 * Collects the text of a Markdown paragraph, heading or cell, with its emphasis, code and links.
 */
final class Inlines {
  private final StringBuilder text = new StringBuilder();
  private final List<StyleRange> ranges = new ArrayList<>();

  Inlines(Node block) {
    add(block, SWT.NORMAL, null);
  }

  static List<Node> children(Node node) {
    List<Node> children = new ArrayList<>();
    for (Node child = node.getFirstChild(); child != null; child = child.getNext()) {
      children.add(child);
    }
    return children;
  }

  static Font codeFont() {
    return JFaceResources.getTextFont();
  }

  int length() {
    return text.length();
  }

  void applyTo(StyledText widget, Consumer<String> onLink) {
    widget.setText(text.toString());
    widget.setStyleRanges(ranges.toArray(StyleRange[]::new));
    widget.addListener(
        SWT.MouseUp,
        event -> {
          int offset = widget.getOffsetAtPoint(new Point(event.x, event.y));
          ranges.stream()
              .filter(range -> offset >= range.start && offset < range.start + range.length)
              .filter(range -> range.data != null)
              .forEach(
                  range -> widget.getDisplay().asyncExec(() -> onLink.accept("" + range.data)));
        });
  }

  private void add(Node node, int style, String link) {
    if (node instanceof Text plain) {
      append(plain.getLiteral(), style, link);
    } else if (node instanceof HtmlInline markup) {
      append(markup.getLiteral(), style, link);
    } else if (node instanceof Code code) {
      append(code.getLiteral(), style, link).font = codeFont();
    } else if (node instanceof SoftLineBreak || node instanceof HardLineBreak) {
      append(" ", style, link);
    }
    int own = node instanceof StrongEmphasis ? SWT.BOLD : node instanceof Emphasis ? SWT.ITALIC : 0;
    for (Node child : children(node)) {
      add(child, style | own, node instanceof Link target ? target.getDestination() : link);
    }
  }

  private StyleRange append(String words, int style, String link) {
    StyleRange range = new StyleRange(text.length(), words.length(), null, null, style);
    range.data = link;
    range.underline = link != null;
    range.underlineStyle = SWT.UNDERLINE_LINK;
    ranges.add(range);
    text.append(words);
    return range;
  }
}
