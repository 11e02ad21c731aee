package org.marey.ui.diagram.chart;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.gef.EditPolicy;
import org.eclipse.gef.Tool;
import org.eclipse.gef.palette.CreationToolEntry;
import org.eclipse.gef.palette.PaletteDrawer;
import org.eclipse.gef.palette.PaletteGroup;
import org.eclipse.gef.palette.PaletteRoot;
import org.eclipse.gef.palette.ToolEntry;
import org.eclipse.jface.resource.ImageDescriptor;
import org.marey.diagram.Chart;
import org.marey.diagram.TimeDistanceChart;
import org.marey.diagram.draw.Colour;
import org.marey.diagram.traffic.PatternColours;
import org.marey.diagram.traffic.Traffic;
import org.marey.model.Line;
import org.marey.model.StoppingPattern;
import org.marey.ui.diagram.gestures.BandTool;
import org.marey.ui.diagram.gestures.RetimePolicy;
import org.marey.ui.diagram.page.Icons;
import org.marey.ui.diagram.page.Template;

/** The time-distance diagram, with a tool in its palette for each pattern of the line. */
public final class DiagramPage extends ChartPage {
  private final PaletteDrawer drawer = new PaletteDrawer("Add a train");
  private List<Offer> offers = List.of();

  private record Offer(StoppingPattern pattern, String name, Colour colour, boolean down) {
    ToolEntry entry() {
      ImageDescriptor icon = Icons.path(colour, down);
      return new CreationToolEntry(
          name, "Then click in the diagram where it is to run", new Template(pattern), icon, icon);
    }
  }

  @Override
  Chart chart(Traffic traffic) {
    return new TimeDistanceChart(traffic);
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
    return document().line().getPatterns().isEmpty()
        ? "No trains yet. Add a pattern on the Patterns page first."
        : "No trains yet. Choose a pattern in the palette, then click here.";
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
    Line line = document().line();
    PatternColours colours = new PatternColours(line);
    List<Offer> now =
        line.getPatterns().stream()
            .map(
                pattern ->
                    new Offer(
                        pattern,
                        pattern.getName(),
                        colours.of(pattern).colour(),
                        runsDown(pattern)))
            .toList();
    if (!now.equals(offers)) {
      offers = now;
      drawer.setChildren(new ArrayList<>(now.stream().map(Offer::entry).toList()));
    }
  }

  private boolean runsDown(StoppingPattern pattern) {
    List<?> stations = document().line().getStations();
    return stations.indexOf(pattern.getCalls().get(0).getStation())
        < stations.indexOf(pattern.getCalls().get(1).getStation());
  }
}
