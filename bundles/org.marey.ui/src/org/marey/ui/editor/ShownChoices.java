package org.marey.ui.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbenchWindow;
import org.marey.model.Line;
import org.marey.model.Timetable;
import org.marey.ui.document.CommonPhrases;
import org.marey.ui.document.DocumentListener;
import org.marey.ui.document.DocumentPart;
import org.marey.ui.document.PlanDocument;
import org.marey.ui.document.ShownTimes;
import org.marey.ui.widgets.DropDowns;
import org.marey.ui.widgets.Styles;

/**
 * The lists beside the tool bar choose the line and the timetable that all pages of a plan show.
 */
public final class ShownChoices implements DocumentListener {
  private static final int WIDTH = 230;

  private final Composite lists;
  private final Combo lines;
  private final Combo timetables;
  private PlanDocument document;

  /** The lists follow the plan on top of the window, and are hidden while there is none. */
  public ShownChoices(Composite parent, IWorkbenchWindow window) {
    Composite holder = new Composite(parent, SWT.NONE);
    holder.setLayout(new FillLayout());
    lists = new Composite(holder, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(4).margins(8, 0).spacing(6, 0).applyTo(lists);
    lines = list("Line");
    timetables = list("Timetable");
    lines.addListener(
        SWT.Selection,
        event -> document.showLine(document.plan().getLines().get(lines.getSelectionIndex())));
    timetables.addListener(
        SWT.Selection,
        event -> document.showTimetable(timetables().get(timetables.getSelectionIndex())));
    DocumentFollower follower = new DocumentFollower(window, this, this::follow);
    follower.start();
    holder.addDisposeListener(event -> follower.stop());
  }

  @Override
  public void changed(Set<DocumentPart> aspects) {
    List<Line> all = document.plan().getLines();
    fill(lines, all.stream().map(Line::getName).toList(), all.indexOf(document.line()));
    boolean solving = document.shown().source() == ShownTimes.Source.SOLVING;
    DropDowns.enable(timetables, !solving);
    if (solving) {
      fill(timetables, List.of("Best so far"), 0);
    } else {
      fill(
          timetables,
          timetables().stream().map(CommonPhrases::title).toList(),
          timetables().indexOf(document.timetable()));
    }
  }

  private void follow(PlanDocument next) {
    document = next;
    lists.setVisible(next != null);
    if (next != null) {
      changed(Set.of());
    }
  }

  /** Null, for the trains as requested, comes first. */
  private List<Timetable> timetables() {
    List<Timetable> choices = new ArrayList<>(document.plan().getTimetables());
    choices.add(0, null);
    return choices;
  }

  private Combo list(String name) {
    new Label(lists, SWT.NONE).setText(name);
    Combo list = new Combo(lists, SWT.READ_ONLY);
    GridDataFactory.swtDefaults().hint(WIDTH, SWT.DEFAULT).applyTo(list);
    return list;
  }

  private static void fill(Combo list, List<String> items, int chosen) {
    DropDowns.refill(list, items.toArray(String[]::new));
    list.select(chosen);
    // The list may be too narrow for the whole name.
    list.setToolTipText(Styles.literal(list.getText()));
  }
}
