package org.marey.app.manual;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Layout;
import org.eclipse.swt.widgets.Shell;
import org.marey.base.FileFaults;

/** Shows the manual that ships with the product: its topics on the left, and one of them. */
public final class ManualWindow extends Window {
  private static ManualWindow shown;

  private final List<Path> pages = new ArrayList<>();
  private org.eclipse.swt.widgets.List topics;
  private MarkdownPage page;

  private ManualWindow() {
    super((Shell) null);
    pages.add(Installation.home().resolve("README.md"));
    Installation.list("docs").stream()
        .filter(file -> file.toString().endsWith(".md"))
        .forEach(pages::add);
  }

  /** Opens it on the workbench's page, or raises it. */
  public static void show() {
    if (shown == null || shown.getShell() == null) {
      shown = new ManualWindow();
      shown.open();
      shown.turnTo(
          Math.max(0, shown.pages.indexOf(Installation.home().resolve("docs/workbench.md"))));
    }
    shown.getShell().forceActive();
  }

  @Override
  protected Layout getLayout() {
    return new FillLayout();
  }

  @Override
  protected Point getInitialSize() {
    return new Point(1080, 700);
  }

  @Override
  protected Control createContents(Composite parent) {
    getShell().setText("Marey Manual");
    SashForm sash = new SashForm(parent, SWT.HORIZONTAL);
    topics = new org.eclipse.swt.widgets.List(sash, SWT.V_SCROLL);
    pages.forEach(file -> topics.add(title(file)));
    topics.addListener(SWT.Selection, event -> turnTo(Math.max(0, topics.getSelectionIndex())));
    page = new MarkdownPage(sash, this::follow);
    sash.setWeights(24, 76);
    return sash;
  }

  private void turnTo(int index) {
    topics.select(index);
    page.show(text(pages.get(index)), pages.get(index).getParent());
  }

  private void follow(String link) {
    if (link.matches("https?://.*")) {
      Program.launch(link);
      return;
    }
    Path from = pages.get(Math.max(0, topics.getSelectionIndex()));
    int index = pages.indexOf(from.resolveSibling(link.replaceFirst("#.*", "")).normalize());
    if (index >= 0) {
      turnTo(index);
    }
  }

  private static String title(Path file) {
    return text(file)
        .lines()
        .filter(line -> line.startsWith("# "))
        .map(line -> line.substring(2).replace("`", ""))
        .findFirst()
        .orElse(file.getFileName().toString());
  }

  private static String text(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException fault) {
      return FileFaults.cannotRead(file, fault).getMessage();
    }
  }
}
