package org.marey.ui.diagram.chart;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.eclipse.jface.action.IMenuListener;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.marey.diagram.TimeDistanceChart;
import org.marey.diagram.traffic.ChartRoute;
import org.marey.diagram.traffic.StationAxis;
import org.marey.model.Line;
import org.marey.model.PatternCall;
import org.marey.model.Station;
import org.marey.model.StoppingPattern;
import org.marey.ui.diagram.page.ConditionalAction;
import org.marey.ui.diagram.scene.ChartScene;
import org.marey.ui.document.DiagramChoice;
import org.marey.ui.document.PlanDocument;
import org.marey.ui.widgets.Styles;

/** Fills the menus in the bar that choose a chart's route, and how it is drawn. */
final class ViewMenus {
  private final ChartScene scene;
  private final PlanDocument document;
  private final DiagramChoice choice;

  ViewMenus(ChartScene scene) {
    this.scene = scene;
    document = scene.document();
    choice = DiagramChoice.of(document);
  }

  ConditionalAction route(Control bar) {
    return dropDown(bar, "Route", this::fillRoute);
  }

  ConditionalAction view(Control bar) {
    return dropDown(bar, "View", this::fillView);
  }

  private void fillRoute(IMenuManager menu) {
    boolean whole = choice.chosenRoute().isEmpty();
    for (Line line : document.plan().getLines()) {
      Runnable show =
          () -> {
            document.showLine(line);
            choice.showLine();
          };
      menu.add(item("Line " + line.getName(), show).checked(whole && line == document.line()));
    }
    Map<Set<Station>, StoppingPattern> ways = new LinkedHashMap<>();
    for (Line line : document.plan().getLines()) {
      for (StoppingPattern pattern : line.getPatterns()) {
        List<PatternCall> calls = pattern.getCalls();
        if (calls.stream().anyMatch(call -> call.getStation().eContainer() != line)) {
          ways.putIfAbsent(
              new HashSet<>(
                  List.of(calls.get(0).getStation(), calls.get(calls.size() - 1).getStation())),
              pattern);
        }
      }
    }
    menu.add(new Separator());
    ways.values()
        .forEach(
            pattern ->
                menu.add(item(ChartRoute.of(pattern).title(), () -> choice.showWay(pattern))));
    menu.add(new Separator());
    List<Station> stations = scene.everything().route().stations();
    menu.add(ends("Start At", stations.get(stations.size() - 1), false));
    menu.add(ends("End At", stations.get(0), true));
  }

  /** A submenu for each line, with the stations that can be the other end of the route. */
  private MenuManager ends(String title, Station kept, boolean keepsStart) {
    MenuManager menu = new MenuManager(title);
    List<Line> lines =
        document.plan().getLines().stream()
            .filter(
                line ->
                    line == kept.eContainer()
                        || ChartRoute.between(kept, line.getStations().get(0)).isPresent()
                        || ChartRoute.between(kept, line.getStations().get(1)).isPresent())
            .toList();
    for (Line line : lines) {
      MenuManager part = lines.size() == 1 ? menu : new MenuManager(Styles.literal(line.getName()));
      for (Station station : line.getStations()) {
        Station from = keepsStart ? kept : station;
        Station to = keepsStart ? station : kept;
        Runnable show =
            () -> {
              if (!choice.showStretch(from, to)) {
                choice.showBetween(from, to);
              }
            };
        if (station != kept) {
          part.add(item(station.getName(), show));
        }
      }
      if (part != menu) {
        menu.add(part);
      }
    }
    return menu;
  }

  private void fillView(IMenuManager menu) {
    if (scene.chart() instanceof TimeDistanceChart) {
      for (StationAxis axis : StationAxis.values()) {
        menu.add(
            item("Space stations " + axis.words(), () -> choice.setAxis(axis))
                .checked(axis == Objects.requireNonNullElse(choice.axis(), StationAxis.KM)));
      }
      menu.add(new Separator());
      menu.add(item("First station at the bottom", choice::flip).checked(choice.isFlipped()));
      menu.add(item("Minute figures", choice::toggleMinutes).checked(choice.hasMinutes()));
      menu.add(new Separator());
    }
    menu.add(item("All types", choice::showAllTypes));
    for (String type : scene.everything().types()) {
      menu.add(item(type, () -> choice.toggleType(type)).checked(choice.shows(type)));
    }
  }

  /** The last tab keeps an @ or a tab in a name from being read as the start of a key. */
  private static ConditionalAction item(String text, Runnable action) {
    return new ConditionalAction(Styles.literal(text) + (text.contains("@") ? "\t" : ""), action);
  }

  private static ConditionalAction dropDown(Control bar, String text, IMenuListener filler) {
    MenuManager manager = new MenuManager();
    manager.setRemoveAllWhenShown(true);
    manager.addMenuListener(filler);
    Menu menu = manager.createContextMenu(bar);
    return new ConditionalAction(
        " " + text + " ▾ ",
        () -> {
          int x = bar.getDisplay().getCursorLocation().x;
          menu.setLocation(x - 20, bar.toDisplay(0, bar.getSize().y).y);
          menu.setVisible(true);
        });
  }
}
