package org.marey.ui.exchange.exports;

import java.time.DayOfWeek;
import java.time.format.TextStyle;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.marey.io.published.gtfs.FeedNeeds;
import org.marey.io.published.gtfs.FeedWriter;
import org.marey.model.Line;
import org.marey.model.MareyFactory;
import org.marey.model.Plan;
import org.marey.model.Publication;
import org.marey.model.Station;
import org.marey.model.Timetable;
import org.marey.ui.widgets.Form;

/** Exports a GTFS feed. It asks for what the plan lacks, and keeps the answers in the plan. */
public final class GtfsExport extends Export {
  private final Set<DayOfWeek> weekdays = EnumSet.allOf(DayOfWeek.class);
  private Supplier<Timetable> timetable;

  /** For the extension registry. */
  public GtfsExport() {
    super("Export GTFS Feed", "What you fill in here is kept in the plan for next time.", ".zip");
  }

  @Override
  boolean needsTimetable() {
    return true;
  }

  @Override
  void addOptions(Form form) {
    timetable = timetables(form);
    if (plan.getPublication() == null) {
      plan.setPublication(MareyFactory.eINSTANCE.createPublication());
    }
    Publication given = plan.getPublication();
    form.heading("Agency");
    bind(form.text("Name", given.getAgency(), "Who runs the trains"), given::setAgency);
    bind(form.text("Web address", given.getAgencyUrl(), "https://…"), given::setAgencyUrl);
    bind(form.text("Time zone", given.getTimeZone(), "Such as Europe/Paris"), given::setTimeZone);
    form.heading("Service");
    bind(form.text("First day", given.getFirstDate(), "YYYY-MM-DD"), given::setFirstDate);
    bind(form.text("Last day", given.getLastDate(), "YYYY-MM-DD"), given::setLastDate);
    Composite days = form.row("Runs on", weekdays.size());
    List.of(DayOfWeek.values()).forEach(day -> addDay(days, day));
    form.heading("Stations");
    new CoordinateTable(form, plan, this::judge);
  }

  private void bind(Text field, Consumer<String> setter) {
    field.addListener(
        SWT.Modify,
        event -> {
          setter.accept(field.getText().strip());
          judge();
        });
  }

  private void addDay(Composite row, DayOfWeek day) {
    Button box = new Button(row, SWT.CHECK);
    box.setText(day.getDisplayName(TextStyle.SHORT, Locale.ENGLISH));
    box.setSelection(true);
    box.addListener(
        SWT.Selection,
        event -> {
          if (!weekdays.remove(day)) {
            weekdays.add(day);
          }
          judge();
        });
  }

  @Override
  protected Optional<String> fault() {
    return super.fault()
        .or(() -> FeedNeeds.lacks(plan, weekdays).stream().findFirst().map(GtfsExport::sentence));
  }

  private static String sentence(FeedNeeds.Lack lack) {
    // The table shows which stations lack them, and their names would not fit above it.
    return lack.need() == FeedNeeds.Need.COORDINATES
        ? "Type or load the coordinates of every station."
        : Character.toUpperCase(lack.message().charAt(0)) + lack.message().substring(1) + ".";
  }

  @Override
  Writing writing() {
    Timetable chosen = timetable.get();
    return file -> FeedWriter.write(plan, chosen, weekdays, file);
  }

  @Override
  void written() {
    Plan own = document.plan();
    List<Station> stations = stations(own);
    List<Station> located = stations(plan);
    if (!EcoreUtil.equals(own.getPublication(), plan.getPublication())
        || !EcoreUtil.equals(List.copyOf(stations), List.copyOf(located))) {
      document.edit(
          "Set Feed Details",
          () -> {
            own.setPublication(EcoreUtil.copy(plan.getPublication()));
            for (int index = 0; index < stations.size(); index++) {
              stations.get(index).setLatitude(located.get(index).getLatitude());
              stations.get(index).setLongitude(located.get(index).getLongitude());
            }
          });
    }
  }

  private static List<Station> stations(Plan plan) {
    return plan.getLines().stream().map(Line::getStations).flatMap(List::stream).toList();
  }
}
