package org.marey.app.manual;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.ListItem;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.parser.Parser;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.marey.ui.widgets.Styles;

/** Lays out a Markdown page in native widgets, since no web browser can be counted on. */
final class MarkdownPage extends ScrolledComposite {
  private static final int WIDTH = 750;
  private static final int PAD = 6;
  private static final int BULLET = 26;

  private final Parser parser =
      Parser.builder().extensions(List.of(TablesExtension.create())).build();
  private final Consumer<String> onLink;
  private Path folder;

  MarkdownPage(Composite parent, Consumer<String> onLink) {
    super(parent, SWT.V_SCROLL | SWT.H_SCROLL);
    this.onLink = onLink;
    setExpandHorizontal(true);
    setExpandVertical(true);
  }

  /** Pictures are looked for in the folder. */
  void show(String markdown, Path pictures) {
    folder = pictures;
    if (getContent() != null) {
      getContent().dispose();
    }
    Composite paper = new Composite(this, SWT.NONE);
    paper.setBackground(Styles.PAPER);
    paper.setBackgroundMode(SWT.INHERIT_FORCE);
    GridLayoutFactory.fillDefaults().margins(22, 12).spacing(0, 9).applyTo(paper);
    add(paper, parser.parse(markdown), WIDTH);
    setContent(paper);
    setMinSize(paper.computeSize(SWT.DEFAULT, SWT.DEFAULT));
  }

  private void add(Composite parent, Node node, int width) {
    if (node instanceof Heading heading) {
      text(parent, node, width)
          .setFont(Styles.font(Math.max(1, 12 - 4 * heading.getLevel()), SWT.BOLD));
    } else if (node instanceof Paragraph && node.getFirstChild() instanceof Image image) {
      picture(parent, image, width);
    } else if (node instanceof Paragraph) {
      text(parent, node, width);
    } else if (node instanceof FencedCodeBlock code) {
      code(parent, code.getLiteral(), width);
    } else if (node instanceof IndentedCodeBlock code) {
      code(parent, code.getLiteral(), width);
    } else if (node instanceof TableBlock) {
      table(parent, node, width);
    } else if (node instanceof ListItem) {
      item(parent, node, width);
    } else {
      Inlines.children(node).forEach(child -> add(parent, child, width));
    }
  }

  private StyledText text(Composite parent, Node node, int width) {
    StyledText text = block(parent, width);
    new Inlines(node).applyTo(text, onLink);
    return text;
  }

  private static StyledText block(Composite parent, int width) {
    StyledText text = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP);
    text.setCaret(null);
    text.setForeground(Styles.INK);
    text.setLineSpacing(2);
    GridDataFactory.fillDefaults().hint(width, SWT.DEFAULT).applyTo(text);
    return text;
  }

  private static void code(Composite parent, String code, int width) {
    StyledText text = block(parent, width - 2 * PAD);
    text.setFont(Inlines.codeFont());
    text.setBackground(Styles.SHADE);
    text.setMargins(PAD, PAD, PAD, PAD);
    text.setText(code.stripTrailing());
  }

  private void item(Composite parent, Node item, int width) {
    Composite row = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(row);
    int number = Inlines.children(item.getParent()).indexOf(item) + 1;
    block(row, BULLET).setText(item.getParent() instanceof OrderedList ? number + "." : " •");
    Composite body = new Composite(row, SWT.NONE);
    GridLayoutFactory.fillDefaults().applyTo(body);
    Inlines.children(item).forEach(child -> add(body, child, width - BULLET));
  }

  private void table(Composite parent, Node table, int width) {
    List<Node> rows = new ArrayList<>();
    Inlines.children(table).forEach(part -> rows.addAll(Inlines.children(part)));
    // A column's share grows with its longest cell, but slowly, so that short ones keep room.
    double[] shares = new double[Inlines.children(rows.get(0)).size()];
    for (Node row : rows) {
      List<Node> cells = Inlines.children(row);
      for (int column = 0; column < shares.length; column++) {
        shares[column] =
            Math.max(shares[column], Math.pow(new Inlines(cells.get(column)).length() + 2, 0.6));
      }
    }
    double whole = DoubleStream.of(shares).sum();
    Composite grid = new Composite(parent, SWT.NONE);
    grid.setBackground(Styles.RULE);
    GridLayoutFactory.fillDefaults()
        .numColumns(shares.length)
        .margins(0, 1)
        .spacing(0, 1)
        .applyTo(grid);
    for (Node row : rows) {
      List<Node> cells = Inlines.children(row);
      for (int column = 0; column < shares.length; column++) {
        StyledText cell =
            text(grid, cells.get(column), (int) (width * shares[column] / whole) - 2 * PAD);
        boolean header = ((TableCell) cells.get(column)).isHeader();
        cell.setMargins(PAD, 3, PAD, 3);
        cell.setBackground(header ? Styles.SHADE : Styles.PAPER);
        cell.setFont(Styles.font(0, header ? SWT.BOLD : SWT.NORMAL));
      }
    }
  }

  private void picture(Composite parent, Image node, int width) {
    Path file = folder.resolve(node.getDestination());
    var image =
        Files.isRegularFile(file)
            ? JFaceResources.managerFor(parent)
                .createImageWithDefault(ImageDescriptor.createFromFile(null, file.toString()))
            : null;
    if (image == null) {
      text(parent, node, width);
      return;
    }
    Rectangle size = image.getBounds();
    int shownWidth = Math.min(width, size.width);
    int shownHeight = size.height * shownWidth / size.width;
    Canvas canvas = new Canvas(parent, SWT.NONE);
    GridDataFactory.swtDefaults().hint(shownWidth, shownHeight).applyTo(canvas);
    canvas.addPaintListener(
        event -> {
          event.gc.setInterpolation(SWT.HIGH);
          event.gc.drawImage(image, 0, 0, size.width, size.height, 0, 0, shownWidth, shownHeight);
        });
  }
}
