package org.marey.app.commands;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.menus.WorkbenchWindowControlContribution;
import org.marey.model.Line;
import org.marey.ui.document.Aspect;
import org.marey.ui.document.DocumentListener;
import org.marey.ui.document.PlanDocument;
import org.marey.ui.document.Words;
import org.marey.ui.editor.DocumentFollower;

/** The toolbar's lists of lines and of timetables. */
public final class Selectors extends WorkbenchWindowControlContribution
    implements DocumentListener {
  private static final int WIDTH = 190;

  private DocumentFollower follower;
  private Combo lines;
  private Combo timetables;

  @Override
  protected Control createControl(Composite parent) {
    Composite row = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(4).margins(6, 0).spacing(6, 0).applyTo(row);
    lines = list(row, "Line");
    timetables = list(row, "Timetable");
    lines.addListener(
        SWT.Selection,
        event -> {
          PlanDocument document = follower.document();
          document.showLine(document.plan().getLines().get(lines.getSelectionIndex()));
        });
    timetables.addListener(
        SWT.Selection,
        event -> {
          PlanDocument document = follower.document();
          int index = timetables.getSelectionIndex() - 1;
          document.showTimetable(index < 0 ? null : document.plan().getTimetables().get(index));
        });
    DocumentFollower own =
        new DocumentFollower(getWorkbenchWindow(), this, document -> changed(Set.of()));
    row.addDisposeListener(event -> own.stop());
    follower = own;
    own.start();
    return row;
  }

  @Override
  public void changed(Set<Aspect> aspects) {
    PlanDocument document = follower.document();
    if (document == null) {
      fill(lines, List.of(), -1);
      fill(timetables, List.of(), -1);
      return;
    }
    List<Line> all = document.plan().getLines();
    fill(lines, all.stream().map(Line::getName).toList(), all.indexOf(document.line()));
    List<String> titles = new ArrayList<>(List.of(Words.AS_REQUESTED));
    document.plan().getTimetables().forEach(timetable -> titles.add(Words.title(timetable)));
    fill(timetables, titles, document.plan().getTimetables().indexOf(document.timetable()) + 1);
  }

  private static Combo list(Composite row, String name) {
    Label label = new Label(row, SWT.NONE);
    label.setText(name);
    GridDataFactory.swtDefaults().grab(false, true).applyTo(label);
    Combo list = new Combo(row, SWT.READ_ONLY);
    GridDataFactory.swtDefaults().hint(WIDTH, SWT.DEFAULT).applyTo(list);
    return list;
  }

  private static void fill(Combo list, List<String> items, int chosen) {
    if (!items.equals(Arrays.asList(list.getItems()))) {
      list.setItems(items.toArray(String[]::new));
    }
    list.select(chosen);
    list.setEnabled(!items.isEmpty());
  }
}
