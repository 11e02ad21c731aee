package org.marey.ui.exchange.imports;

import java.nio.file.Path;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Text;
import org.marey.base.Clock;
import org.marey.base.InputException;
import org.marey.io.published.Assumptions;
import org.marey.io.published.Imported;
import org.marey.io.published.Stretch;
import org.marey.io.published.editors.EditorFile;
import org.marey.io.published.editors.TrainSelection;
import org.marey.model.Plan;
import org.marey.ui.widgets.Form;

/**
 * Adds to a form the rows in which the trains of another editor's file are chosen. It has only what
 * applies.
 */
final class EditorFields implements TimetableFilePage.Fields {
  private record Chosen(Path file, EditorFile read, TrainSelection selection, List<String> stations)
      implements LoadedTimetable {
    @Override
    public Imported toPlan(
        Stretch stretch, Assumptions assumptions, LoadedTimetable.Options options)
        throws InputException {
      return read.toPlan(selection, stretch, assumptions, options.tracksGiven()).imported();
    }
  }

  private final Path file;
  private final EditorFile read;
  private Combo diagram;
  private Combo day;
  private Text from;
  private Text until;

  EditorFields(Form form, Path file, EditorFile read) {
    this.file = file;
    this.read = read;
    form.heading("A file of " + read.editor());
    if (!read.diagrams().isEmpty()) {
      diagram = form.choice("Diagram", read.diagrams(), 0);
    }
    if (read.hasDays()) {
      List<String> days = new ArrayList<>(List.of("The one with the most trains"));
      Stream.of(DayOfWeek.values()).map(TrainSelection::name).forEach(days::add);
      day = form.choice("Day", days, 0);
    }
    if (read.isPattern()) {
      from = form.text("Departures from", Clock.formatShort(TrainSelection.START), "H:MM");
      until = form.text("Until before", Clock.formatShort(TrainSelection.END), "H:MM");
    }
  }

  @Override
  public String fault() {
    if (from == null) {
      return null;
    } else if (time(from) == null || time(until) == null) {
      return "Write the times as 6:00 or 25:30.";
    }
    return time(from) < time(until) ? null : "The hours must end after they start.";
  }

  @Override
  public LoadedTimetable.Choice choice() {
    int weekday = day == null ? 0 : day.getSelectionIndex();
    TrainSelection selection =
        new TrainSelection(
            diagram == null ? null : diagram.getText(),
            weekday == 0 ? null : DayOfWeek.of(weekday),
            time(from),
            time(until));
    return progress -> {
      Plan whole =
          read.toPlan(selection, Stretch.WHOLE, Assumptions.DEFAULT, false).imported().plan();
      // Only a single line can be cut to a stretch.
      return new Chosen(
          file,
          read,
          selection,
          whole.getLines().size() == 1 ? LoadedTimetable.stationsOf(whole) : List.of());
    };
  }

  private static Integer time(Text field) {
    return field != null && field.getText().strip().matches("\\d{1,3}(:[0-5]\\d){1,2}")
        ? Clock.parse(field.getText().strip())
        : null;
  }
}
