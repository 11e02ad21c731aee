package org.marey.ui.diagram.chart;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.gef.EditPolicy;
import org.eclipse.gef.Tool;
import org.eclipse.gef.palette.CreationToolEntry;
import org.eclipse.gef.palette.PaletteDrawer;
import org.eclipse.gef.palette.PaletteGroup;
import org.eclipse.gef.palette.PaletteRoot;
import org.eclipse.gef.palette.ToolEntry;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.widgets.Composite;
import org.marey.diagram.Chart;
import org.marey.diagram.TimeDistanceChart;
import org.marey.diagram.draw.Colour;
import org.marey.diagram.traffic.ChartRoute;
import org.marey.diagram.traffic.PatternColours;
import org.marey.diagram.traffic.Traffic;
import org.marey.model.Line;
import org.marey.model.StoppingPattern;
import org.marey.ui.diagram.gestures.BandTool;
import org.marey.ui.diagram.gestures.RetimePolicy;
import org.marey.ui.diagram.page.ConditionalAction;
import org.marey.ui.diagram.page.Icons;
import org.marey.ui.diagram.page.ToolTemplate;
import org.marey.ui.document.DiagramChoice;

/** Shows the time-distance diagram, with a tool in its palette for each pattern on the route. */
public final class DiagramPage extends ChartPage {
  private final PaletteDrawer drawer = new PaletteDrawer("Add a train");
  private List<Offer> offers = List.of();
  private boolean paletteShown;

  private record Offer(StoppingPattern pattern, String name, Colour colour, boolean down) {
    ToolEntry entry() {
      ImageDescriptor icon = Icons.path(colour, down);
      return new CreationToolEntry(
          name,
          "Then click in the diagram where it is to run",
          new ToolTemplate(pattern),
          icon,
          icon);
    }
  }

  @Override
  Chart chart(Traffic traffic) {
    return new TimeDistanceChart(traffic, DiagramChoice.of(document()).hasMinutes());
  }

  @Override
  void addOwnButtons(Composite bar) {
    showPalette(false);
    ConditionalAction add =
        new ConditionalAction(
            "Add Train",
            () -> {
              paletteShown = !paletteShown;
              showPalette(paletteShown);
            });
    add.setToolTipText("Show or hide the palette of patterns");
    addButtons(bar, true, add.checked(false));
  }

  @Override
  EditPolicy dragPolicy() {
    return new RetimePolicy();
  }

  @Override
  String axisName() {
    return "Distance";
  }

  @Override
  String emptyHint() {
    return offers.isEmpty()
        ? "No trains yet. Add a pattern on the Patterns page first."
        : "No trains yet. Press Add Train, choose a pattern, then click here.";
  }

  @Override
  protected void fillPalette(PaletteRoot palette, PaletteGroup tools) {
    ImageDescriptor icon = Icons.named("marquee");
    tools.add(
        new ToolEntry("Select area", "Select the trains that a rectangle touches", icon, icon) {
          @Override
          public Tool createTool() {
            return new BandTool();
          }
        });
    palette.add(drawer);
  }

  @Override
  protected void refresh() {
    super.refresh();
    ChartRoute route = scene().everything().route();
    Map<EObject, PatternColours> colours = new HashMap<>();
    List<Offer> now = new ArrayList<>();
    for (StoppingPattern pattern : route.patterns()) {
      Colour colour =
          colours
              .computeIfAbsent(pattern.eContainer(), line -> new PatternColours((Line) line))
              .of(pattern)
              .colour();
      now.add(new Offer(pattern, pattern.getName(), colour, runsDown(route, pattern)));
    }
    if (!now.equals(offers)) {
      offers = now;
      drawer.setChildren(new ArrayList<>(now.stream().map(Offer::entry).toList()));
    }
  }

  private static boolean runsDown(ChartRoute route, StoppingPattern pattern) {
    double[] places =
        pattern.getCalls().stream()
            .mapToInt(call -> route.position(call.getStation()))
            .filter(position -> position >= 0)
            .mapToDouble(position -> route.axisStations().get(position).place())
            .toArray();
    return places[0] < places[1];
  }
}
