package org.marey.ui.views;

import java.util.Set;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.marey.ui.document.DocumentPart;
import org.marey.ui.editor.DocumentView;
import org.marey.ui.solve.Run;
import org.marey.ui.solve.Solving;
import org.marey.ui.widgets.Styles;

/** Shows the latest solve or bound: its progress, its plot, and what it has proven. */
public final class SolverView extends DocumentView {
  /** As in plugin.xml. */
  public static final String ID = "org.marey.ui.solver";

  private static final int STEPS = 1000;
  private static final Run.Verdict IDLE =
      new Run.Verdict(
          Run.Outlook.OPEN,
          "Ready to solve",
          "Solve (F5) finds the timetable with the least delay, and proves it.");

  private Composite body;
  private Label headline;
  private Label detail;
  private ProgressBar progress;
  private RunPlot plot;

  @Override
  protected void createContents(Composite parent) {
    body = new Composite(parent, SWT.NONE);
    body.setBackground(Styles.PAPER);
    body.setBackgroundMode(SWT.INHERIT_DEFAULT);
    GridLayoutFactory.fillDefaults().numColumns(2).equalWidth(true).applyTo(body);
    Composite words = new Composite(body, SWT.NONE);
    GridDataFactory narrow = GridDataFactory.fillDefaults().grab(true, false).hint(80, SWT.DEFAULT);
    narrow.copy().grab(true, true).applyTo(words);
    GridLayoutFactory.fillDefaults().extendedMargins(8, 0, 6, 4).spacing(0, 3).applyTo(words);
    headline = Styles.label(words, "", Styles.INK, Styles.font(0, SWT.BOLD));
    narrow.applyTo(headline);
    detail = Styles.label(words, "", Styles.INK, Styles.font(-1, SWT.NORMAL));
    narrow.copy().grab(true, true).applyTo(detail);
    progress = new ProgressBar(words, SWT.SMOOTH);
    progress.setMaximum(STEPS);
    plot = new RunPlot(body);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(plot);
  }

  @Override
  protected void documentSwitched() {
    solverChanged();
  }

  @Override
  public void changed(Set<DocumentPart> aspects) {
    if (aspects.contains(DocumentPart.PLAN)) {
      solverChanged();
    }
  }

  @Override
  public void solverChanged() {
    Run run = document() == null ? null : Solving.of(document()).latest().orElse(null);
    Run.Verdict verdict = run == null ? IDLE : run.verdict();
    boolean stale = run != null && !Solving.of(document()).isLatestCurrent();
    boolean running = run != null && run.isRunning();
    headline.setText(Styles.literal(verdict.headline()));
    headline.setForeground(stale ? Styles.MUTED : Styles.INK);
    detail.setText(Styles.literal((stale ? "For the plan as it was. " : "") + verdict.detail()));
    detail.setToolTipText(detail.getText());
    progress.setVisible(running);
    progress.setSelection(running ? (int) (run.progress() * STEPS) : 0);
    GridDataFactory.fillDefaults().hint(80, SWT.DEFAULT).exclude(!running).applyTo(progress);
    plot.show(run);
    body.layout(true, true);
  }

  @Override
  public void setFocus() {
    plot.setFocus();
  }
}
