package org.marey.ui.exchange.exports;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Text;
import org.marey.base.Clock;
import org.marey.diagram.print.Paper;
import org.marey.diagram.print.Picture;
import org.marey.model.Line;
import org.marey.model.Station;
import org.marey.model.Timetable;
import org.marey.ui.diagram.overlay.Overlay;
import org.marey.ui.widgets.Form;

/** The diagram or the occupancy chart, as paged PDF or as SVG. */
public final class PictureExport extends Export {
  private Supplier<Timetable> timetable;
  private Combo kind;
  private Text title;
  private Combo part;
  private Text from;
  private Text to;
  private Combo paper;
  private Text pageSpan;
  private final List<Part> parts = new ArrayList<>();

  /** Null stands for every line, and for both directions. */
  private record Part(String label, String line, String towards) {}

  /** For the extension registry. */
  public PictureExport() {
    super(
        "Export Picture",
        "A name that ends in .pdf gives pages; .svg gives one drawing.",
        ".pdf",
        ".svg");
  }

  @Override
  void addOptions(Form form) {
    timetable = timetables(form);
    kind = form.choice("Chart", List.of("Time-distance diagram", "Track occupancy"), 0);
    title = form.text("Title", "", document.name());
    if (plan.getLines().size() > 1) {
      parts.add(new Part("Every line", null, null));
    }
    plan.getLines().forEach(this::addParts);
    part = form.choice("Trains", parts.stream().map(Part::label).toList(), 0);
    form.heading("Time range");
    from = form.text("From", "", "H:MM, or empty for the first train");
    to = form.text("Until", "", "H:MM, or empty for the last train");
    form.heading("Pages of a PDF");
    paper = form.choice("Paper", List.of("A4", "A3", "Letter", "Tabloid"), 0);
    pageSpan = form.text("Time on a page", "", "H:MM, or empty for what can be read");
  }

  private void addParts(Line line) {
    parts.add(new Part(line.getName() + ", both ways", line.getName(), null));
    List<Station> stations = line.getStations();
    for (Station end : List.of(stations.get(stations.size() - 1), stations.get(0))) {
      parts.add(
          new Part(line.getName() + " towards " + end.getName(), line.getName(), end.getName()));
    }
  }

  @Override
  protected Optional<String> fault() {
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
    Part chosen = parts.get(part.getSelectionIndex());
    Picture picture = new Picture(plan, timetable.get());
    Overlay.of(document)
        .comparison()
        .ifPresent(other -> picture.compared(other.name(), other.schedules()));
    return picture
            .kind(Picture.Kind.values()[kind.getSelectionIndex()])
            .title(title.getText().isBlank() ? document.name() : title.getText().strip())
            .line(chosen.line)
            .towards(chosen.towards)
            .range(time(from), time(to))
            .paper(Paper.values()[paper.getSelectionIndex()])
            .pageSeconds(time(pageSpan))
        ::write;
  }

  /** A bare number would be seconds, which nobody means here. */
  private static Integer time(Text field) {
    String typed = field.getText().strip();
    return typed.isEmpty() ? null : Clock.parse(typed.contains(":") ? typed : typed + ":00");
  }
}
