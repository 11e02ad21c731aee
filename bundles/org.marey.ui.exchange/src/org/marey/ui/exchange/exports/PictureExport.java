package org.marey.ui.exchange.exports;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.marey.base.Clock;
import org.marey.diagram.print.Paper;
import org.marey.diagram.print.Picture;
import org.marey.diagram.traffic.ChartRoute;
import org.marey.diagram.traffic.StationAxis;
import org.marey.diagram.traffic.Traffic;
import org.marey.model.Line;
import org.marey.model.Timetable;
import org.marey.ui.diagram.overlay.Overlay;
import org.marey.ui.document.DiagramChoice;
import org.marey.ui.widgets.Form;

/**
 * Exports the diagram or the occupancy chart, as paged PDF, SVG or PNG. It starts as the diagram is
 * on show.
 */
public final class PictureExport extends Export {
  private Supplier<Timetable> timetable;
  private Combo kind;
  private Text title;
  private Combo part;
  private Combo towards;
  private Combo axis;
  private Button flipped;
  private Button minutes;
  private Button shownTypes;
  private PicturePreview preview;
  private Text from;
  private Text to;
  private Combo paper;
  private Text pageSpan;
  private final List<Part> parts = new ArrayList<>();

  /** A null route stands for every line. */
  private record Part(String label, ChartRoute route) {}

  /** For the extension registry. */
  public PictureExport() {
    super(
        "Export Picture",
        "A name that ends in .pdf gives pages; .svg and .png give one drawing.",
        ".pdf",
        ".svg",
        ".png");
  }

  @Override
  void addOptions(Form page) {
    Composite row = page.wide(new Composite(page, SWT.NONE), false);
    GridLayoutFactory.fillDefaults().numColumns(2).applyTo(row);
    Form form = new Form(row, this::judge);
    DiagramChoice choice = DiagramChoice.of(document);
    timetable = timetables(form);
    kind = form.choice("Chart", List.of("Diagram", "Track occupancy"), 0);
    title = form.text("Title", "", document.name());
    choice.chosenRoute().ifPresent(route -> parts.add(new Part(route.title(), copy(route))));
    if (plan.getLines().size() > 1) {
      parts.add(new Part("Every line", null));
    }
    plan.getLines().forEach(line -> parts.add(new Part(line.getName(), ChartRoute.of(line))));
    part = form.choice("Route", parts.stream().map(Part::label).toList(), 0);
    if (choice.chosenRoute().isEmpty()) {
      part.select(
          parts.size()
              - plan.getLines().size()
              + document.plan().getLines().indexOf(document.line()));
    }
    towards =
        form.choice(
            "Trains", List.of("Both ways", "To the last station", "To the first station"), 0);
    List<String> axes = new ArrayList<>(List.of("so that all names fit"));
    Stream.of(StationAxis.values()).forEach(one -> axes.add(one.words()));
    axis =
        form.choice(
            "Space stations", axes, choice.axis() == null ? 0 : choice.axis().ordinal() + 1);
    from = form.text("From", "", "H:MM, or the first train");
    to = form.text("Until", "", "H:MM, or the last train");
    paper = form.choice("Paper", List.of("A4", "A3", "Letter", "Tabloid"), 0);
    pageSpan = form.text("Time on a page", "", "H:MM, or automatic");
    Composite ticks = page.wide(new Composite(page, SWT.NONE), false);
    GridLayoutFactory.fillDefaults().numColumns(3).applyTo(ticks);
    flipped = new Form(ticks, this::judge).check("First station at the bottom", choice.isFlipped());
    minutes = new Form(ticks, this::judge).check("Minute figures", choice.hasMinutes());
    boolean filtered =
        !types().stream().allMatch(choice::shows) && types().stream().anyMatch(choice::shows);
    shownTypes = new Form(ticks, this::judge).check("Only the types on show", filtered);
    shownTypes.setEnabled(filtered);
    preview = new PicturePreview(row);
  }

  /** The same route in the copy of the plan. */
  private ChartRoute copy(ChartRoute route) {
    return ChartRoute.through(
        route.stations().stream()
            .map(
                station -> {
                  Line line = (Line) station.eContainer();
                  Line copy = plan.getLines().get(document.plan().getLines().indexOf(line));
                  return copy.getStations().get(line.getStations().indexOf(station));
                })
            .toList());
  }

  private List<String> types() {
    return plan.getLines().stream()
        .flatMap(line -> line.getPatterns().stream())
        .map(Traffic::type)
        .distinct()
        .toList();
  }

  @Override
  protected Optional<String> fault() {
    Optional<String> fault = faultOfFields();
    if (fault.isEmpty() && target().isPresent()) {
      preview.show(picture(), target().get());
    }
    return fault;
  }

  private Optional<String> faultOfFields() {
    if (towards.getSelectionIndex() > 0 && parts.get(part.getSelectionIndex()).route() == null) {
      return Optional.of("Choose one route to draw only one way.");
    }
    try {
      Integer start = time(from);
      Integer end = time(to);
      time(pageSpan);
      return start != null && end != null && end <= start
          ? Optional.of("The range must end after it starts; after midnight, count on from 24:00.")
          : super.fault();
    } catch (IllegalArgumentException unfinished) {
      return Optional.of("Write times as H:MM, such as 6:30.");
    }
  }

  @Override
  Writing writing() {
    return picture()::write;
  }

  private Picture picture() {
    ChartRoute route = parts.get(part.getSelectionIndex()).route();
    int way = towards.getSelectionIndex();
    int spacing = axis.getSelectionIndex();
    Picture picture = new Picture(plan, timetable.get());
    Overlay.of(document)
        .comparison()
        .ifPresent(other -> picture.compared(other.name(), other.schedules()));
    return picture
        .kind(Picture.Kind.values()[kind.getSelectionIndex()])
        .title(title.getText().isBlank() ? document.name() : title.getText().strip())
        .route(route)
        .towards(
            way == 0
                ? null
                : route.axisStations().get(way == 1 ? route.axisStations().size() - 1 : 0).name())
        .axis(spacing == 0 ? null : StationAxis.values()[spacing - 1])
        .flipped(flipped.getSelection())
        .minutes(minutes.getSelection())
        .types(
            shownTypes.getSelection()
                ? types().stream().filter(DiagramChoice.of(document)::shows).toList()
                : null)
        .range(time(from), time(to))
        .paper(Paper.values()[paper.getSelectionIndex()])
        .pageSeconds(time(pageSpan));
  }

  /** A bare number would be seconds, which nobody means here. */
  private static Integer time(Text field) {
    String typed = field.getText().strip();
    return typed.isEmpty() ? null : Clock.parse(typed.contains(":") ? typed : typed + ":00");
  }
}
