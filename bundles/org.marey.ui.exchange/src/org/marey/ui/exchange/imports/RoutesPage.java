package org.marey.ui.exchange.imports;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.marey.base.InputException;
import org.marey.base.text.Wording;
import org.marey.io.published.Assumptions;
import org.marey.io.published.DistanceUnit;
import org.marey.io.published.Imported;
import org.marey.io.published.Stretch;
import org.marey.io.published.gtfs.Feed;
import org.marey.io.published.gtfs.FeedChoices;
import org.marey.io.published.gtfs.Route;
import org.marey.io.published.gtfs.ServiceDay;
import org.marey.ui.exchange.forms.PathField;
import org.marey.ui.widgets.Form;
import org.marey.ui.widgets.Styles;

/** Chooses a feed, a day and the routes. */
final class RoutesPage extends WizardPage implements PublishedImport.ChoicePage {
  private record Opened(Feed feed, Optional<LocalDate> usual) {}

  private record Day(Path file, ServiceDay day, DistanceUnit unit, FeedChoices.Turns turns)
      implements LoadedTimetable {
    @Override
    public List<String> stations() {
      return day.stations();
    }

    @Override
    public boolean hasFaultyTrains() {
      return day.hasFaultyTrips();
    }

    @Override
    public Imported toPlan(
        Stretch stretch, Assumptions assumptions, LoadedTimetable.Options options)
        throws InputException {
      return day.toPlan(stretch, assumptions, new FeedChoices(options.skipFaulty(), unit, turns));
    }
  }

  private final Set<Route> chosen = new LinkedHashSet<>();
  private PathField path;
  private EncodingField encoding;
  private Text date;
  private Text filter;
  private Table table;
  private Combo turns;
  private Combo unit;
  private Label status;
  private BackgroundReads background;
  private Feed feed;
  private List<Route> listed = List.of();

  RoutesPage() {
    super("routes", "Routes and day", null);
    setDescription("Choose a feed, a service day, and the routes.");
    setPageComplete(false);
  }

  @Override
  public LoadedTimetable.Choice choice() {
    Feed opened = feed;
    List<Route> routes = List.copyOf(chosen);
    LocalDate day = day().orElseThrow();
    int index = unit.getSelectionIndex();
    DistanceUnit given = index == 0 ? null : DistanceUnit.values()[index - 1];
    FeedChoices.Turns wanted = FeedChoices.Turns.values()[turns.getSelectionIndex()];
    Path file = path.path().orElseThrow();
    return encoding.around(
            progress -> new Day(file, opened.read(routes, day, progress), given, wanted))
        ::run;
  }

  @Override
  public void createControl(Composite parent) {
    Form form = new Form(parent, this::list);
    path = new PathField(form, "Feed", this::open).files(SWT.OPEN, "*.zip").folders();
    encoding = new EncodingField(form, this::open);
    date = form.text("Day", "", "YYYY-MM-DD");
    filter = form.text("Find", "", "Part of a route's id, name or mode");
    table =
        form.wide(new Table(form, SWT.CHECK | SWT.BORDER | SWT.VIRTUAL | SWT.FULL_SELECTION), true);
    table.setHeaderVisible(true);
    column("Route", SWT.LEFT, 190);
    column("Name", SWT.LEFT, 370);
    column("Mode", SWT.LEFT, 100);
    column("Runs that day", SWT.RIGHT, 120);
    column("Dates", SWT.LEFT, 200);
    table.addListener(
        SWT.SetData,
        event -> {
          // GTK also asks for rows that it is just removing.
          if (event.index >= 0 && event.index < listed.size()) {
            describe((TableItem) event.item, listed.get(event.index));
          }
        });
    table.addListener(SWT.Selection, event -> tick((TableItem) event.item));
    Form.button(form.row("", 1), "Tick All Rail Routes", this::tickRailways);
    turns =
        form.choice(
            "Turns",
            List.of("From the feed's blocks", "Also pair trains at each terminus", "None"),
            FeedChoices.DEFAULT.turns().ordinal());
    List<String> units = new ArrayList<>(List.of("As the feed shows"));
    Stream.of(DistanceUnit.values()).forEach(each -> units.add("In " + each.words()));
    unit = form.choice("Distances", units, 0);
    status = form.hint("");
    background = new BackgroundReads(status);
    setControl(form);
  }

  private void column(String title, int alignment, int width) {
    TableColumn column = new TableColumn(table, alignment);
    column.setText(title);
    column.setWidth(width);
  }

  private void open() {
    feed = null;
    chosen.clear();
    background.stop();
    list();
    path.path()
        .ifPresent(
            file ->
                background.start(
                    encoding.around(
                        progress -> {
                          Feed read = Feed.open(file, progress);
                          return new Opened(
                              read,
                              Route.usualDay(
                                      read.routes().stream().filter(Route::isRailway).toList())
                                  .or(() -> Route.usualDay(read.routes())));
                        }),
                    this::take,
                    causes -> setErrorMessage(causes.lines().findFirst().orElse(causes))));
  }

  private void take(Opened opened) {
    feed = opened.feed;
    if (feed.routes().size() == 1) {
      chosen.addAll(feed.routes());
    }
    date.setText(opened.usual.map(LocalDate::toString).orElse(""));
    list();
  }

  private void list() {
    String wanted = filter.getText().strip().toLowerCase(Locale.ROOT);
    listed =
        feed == null
            ? List.of()
            : feed.routes().stream()
                .filter(
                    route ->
                        String.join(" ", route.id(), route.name(), route.mode())
                            .toLowerCase(Locale.ROOT)
                            .contains(wanted))
                .toList();
    table.removeAll();
    table.setItemCount(listed.size());
    judge();
  }

  private void describe(TableItem item, Route route) {
    long runs = day().map(route::runs).orElse(0L);
    item.setData(route);
    item.setText(
        new String[] {route.id(), route.name(), route.mode(), Long.toString(runs), route.dates()});
    item.setChecked(chosen.contains(route));
    item.setForeground(runs == 0 ? Styles.on(table, Styles.MUTED) : null);
  }

  private void tickRailways() {
    listed.stream().filter(Route::isRailway).forEach(chosen::add);
    list();
  }

  private void tick(TableItem item) {
    if (item != null && item.getData() instanceof Route route) {
      if (item.getChecked()) {
        chosen.add(route);
      } else {
        chosen.remove(route);
      }
      judge();
    }
  }

  private void judge() {
    Optional<LocalDate> day = day();
    long runs = day.map(on -> chosen.stream().mapToLong(route -> route.runs(on)).sum()).orElse(0L);
    String fault = null;
    if (feed != null && day.isEmpty()) {
      fault = "Write the day as YYYY-MM-DD.";
    } else if (!chosen.isEmpty() && runs == 0) {
      fault = "None of the chosen routes runs on that day.";
    }
    setErrorMessage(fault);
    if (feed != null) {
      status.setText(
          runs == 0
              ? "Tick the routes to import."
              : Wording.count(chosen.size(), "route")
                  + " with "
                  + Wording.count(runs, "run")
                  + " on a "
                  + day.orElseThrow().getDayOfWeek().getDisplayName(TextStyle.FULL, Locale.ENGLISH)
                  + ".");
    }
    setPageComplete(runs > 0);
  }

  private Optional<LocalDate> day() {
    try {
      return Optional.of(LocalDate.parse(date.getText().strip()));
    } catch (DateTimeParseException unfinished) {
      return Optional.empty();
    }
  }
}
