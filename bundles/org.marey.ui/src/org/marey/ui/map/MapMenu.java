package org.marey.ui.map;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.marey.model.Line;
import org.marey.model.SectionKind;
import org.marey.model.Station;
import org.marey.model.topology.Topology;
import org.marey.planning.edits.StationEdits;
import org.marey.ui.document.PlanDocument;
import org.marey.ui.editor.PlanEditors;
import org.marey.ui.tables.SelectionEdits;
import org.marey.ui.tables.StationsPage;
import org.marey.ui.widgets.Actions;
import org.marey.ui.widgets.Styles;

/** Fills the context menu of the map's selected stations or sections. */
record MapMenu(PlanDocument document, MapEdits edits, Consumer<Object> opener) {
  void fill(IMenuManager menu, List<Station> places, List<MapSection> sections) {
    if (!sections.isEmpty()) {
      boolean block = sections.stream().allMatch(section -> section.row().isBlock());
      ticked(
          menu,
          "&Single Track",
          sections.stream().allMatch(MapSection::isSingle),
          () -> edits.setKind(sections, SectionKind.SINGLE));
      ticked(
          menu,
          "&Double Track",
          sections.stream().noneMatch(MapSection::isSingle),
          () -> edits.setKind(sections, SectionKind.DOUBLE));
      ticked(menu, "&Block: One Train at a Time", block, () -> edits.setBlock(sections, !block));
      menu.add(new Separator());
    }
    if (sections.size() == 1 && places.isEmpty()) {
      Line line = sections.get(0).line();
      add(menu, "&Insert a Station", () -> edits.insertStation(sections.get(0)));
      add(
          menu,
          "&Rename " + Styles.literal(line.getName()) + "…",
          () -> SelectionEdits.rename(document, line));
      add(
          menu,
          "Delete " + Styles.literal(line.getName()),
          () -> SelectionEdits.delete(document, List.of(line)));
    }
    if (places.size() == 1 && sections.isEmpty()) {
      fill(menu, places.get(0));
    }
    if (!places.isEmpty()) {
      add(menu, "Delete", () -> edits.delete(places));
    }
  }

  private void fill(IMenuManager menu, Station place) {
    add(menu, "&Edit Station…", () -> opener.accept(place));
    add(
        menu,
        "&Flat Crossings",
        () -> PlanEditors.activeEditor().ifPresent(editor -> editor.showPage(StationsPage.ID)));
    add(menu, "Add a &Branch", () -> edits.branch(place));
    List<Station> rows = StationEdits.samePlace(place);
    for (Station row : rows.size() > 1 ? rows : List.<Station>of()) {
      add(
          menu,
          "Take " + Styles.literal(Topology.line(row).getName()) + " Out of the Junction",
          () -> edits.separate(row));
    }
    menu.add(new Separator());
  }

  private static void add(IMenuManager menu, String text, Runnable work) {
    menu.add(Actions.of(text, null, work));
  }

  private static void ticked(IMenuManager menu, String text, boolean ticked, Runnable work) {
    Action action = Actions.of(text, null, work);
    action.setChecked(ticked);
    menu.add(action);
  }
}
