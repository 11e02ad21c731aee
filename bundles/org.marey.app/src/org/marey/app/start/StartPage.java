package org.marey.app.start;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.ViewPart;
import org.eclipse.ui.wizards.IWizardDescriptor;
import org.marey.app.dialogs.LogoHeading;
import org.marey.app.manual.Installation;
import org.marey.app.manual.ManualWindow;
import org.marey.base.InputException;
import org.marey.base.text.Wording;
import org.marey.io.PlanFiles;
import org.marey.model.Plan;
import org.marey.model.trains.Trains;
import org.marey.ui.document.PlanDocument;
import org.marey.ui.editor.PlanEditors;
import org.marey.ui.editor.RecentFiles;
import org.marey.ui.widgets.Icon;
import org.marey.ui.widgets.Styles;

/** Offers New, Open, Import, the examples and the recent files while no plan is on show. */
public final class StartPage extends ViewPart {
  private static final int MOST_RECENT = 6;

  private ScrolledComposite scroller;

  @Override
  public void createPartControl(Composite parent) {
    scroller = new ScrolledComposite(parent, SWT.H_SCROLL | SWT.V_SCROLL);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
  }

  @Override
  public void setFocus() {
    scroller.setFocus();
  }

  void rebuild() {
    if (scroller.getContent() != null) {
      scroller.getContent().dispose();
    }
    Composite paper = new Composite(scroller, SWT.NONE);
    paper.setBackground(Styles.SHADE);
    paper.setBackgroundMode(SWT.INHERIT_DEFAULT);
    GridLayoutFactory.fillDefaults().margins(24, 24).applyTo(paper);
    Composite page = new Composite(paper, SWT.NONE);
    GridDataFactory.swtDefaults().align(SWT.CENTER, SWT.CENTER).grab(true, true).applyTo(page);
    GridLayoutFactory.fillDefaults().numColumns(3).equalWidth(true).spacing(28, 30).applyTo(page);
    GridDataFactory.swtDefaults().span(3, 1).applyTo(new LogoHeading(page));
    addStart(column(page, "Start"));
    addExamples(column(page, "Examples"));
    addRecent(column(page, "Recent"));
    scroller.setContent(paper);
    scroller.setMinSize(paper.computeSize(SWT.DEFAULT, SWT.DEFAULT));
  }

  private void addStart(Composite column) {
    Shell shell = getSite().getShell();
    new Card(
        column,
        Icon.NEW,
        "New plan…",
        "A line, its stations and its first trains",
        () -> Openers.newPlan(shell));
    new Card(
        column,
        Icon.OPEN,
        "Open…",
        "A .marey file, a workbook, or tables",
        () -> Openers.openFile(shell));
    for (IWizardDescriptor wizard :
        Openers.wizards(PlatformUI.getWorkbench().getImportWizardRegistry())) {
      new Card(
          column,
          Icon.IMPORT,
          "Import " + wizard.getLabel() + "…",
          wizard.getDescription(),
          () -> Openers.run(wizard));
    }
    new Card(column, Icon.HELP, "Manual", "How to plan, solve and exchange", ManualWindow::show);
  }

  private static void addExamples(Composite column) {
    for (Path file : Installation.list("examples")) {
      // The folder also holds the example plug-in and its like.
      if (PlanFiles.ending(file).equals(".marey")
          || PlanFiles.isTableOfPlan(file.resolve("stations.csv"))) {
        try {
          Plan plan = PlanFiles.read(file);
          String name = plan.getName() == null ? file.getFileName().toString() : plan.getName();
          new Card(column, Icon.PLAN, name, size(plan), () -> PlanEditors.openCopy(file));
        } catch (InputException fault) {
          ILog.of(StartPage.class).warn(fault.getMessage());
        }
      }
    }
    Styles.hint(column, "Open one, then press Solve.");
  }

  private static void addRecent(Composite column) {
    List<PlanDocument> open = PlanEditors.openDocuments();
    for (PlanDocument document : open) {
      new Card(
          column,
          Icon.PLAN,
          document.name(),
          "Open now: go back to it",
          () -> PlanEditors.open(document));
    }
    RecentFiles.list().stream()
        .filter(file -> open.stream().noneMatch(shown -> file.equals(shown.file().orElse(null))))
        .limit(Math.max(0, MOST_RECENT - open.size()))
        .forEach(
            file ->
                new Card(
                    column,
                    Icon.OPEN,
                    "" + file.getFileName(),
                    "" + file.getParent(),
                    () -> PlanEditors.open(file)));
    if (column.getChildren().length == 1) {
      Styles.hint(column, "Plans that you open or save will be here.");
    }
  }

  private static String size(Plan plan) {
    int stations = plan.getLines().stream().mapToInt(line -> line.getStations().size()).sum();
    int trains = plan.getLines().stream().mapToInt(line -> Trains.of(line).size()).sum();
    return String.join(
        ", ",
        Wording.count(plan.getLines().size(), "line"),
        Wording.count(stations, "station"),
        Wording.count(trains, "train"));
  }

  private static Composite column(Composite page, String title) {
    Composite column = new Composite(page, SWT.NONE);
    GridDataFactory.fillDefaults().applyTo(column);
    GridLayoutFactory.fillDefaults().spacing(0, 8).applyTo(column);
    Styles.label(column, title, Styles.INK, Styles.font(3, SWT.BOLD));
    return column;
  }
}
