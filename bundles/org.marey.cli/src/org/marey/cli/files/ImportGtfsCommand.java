package org.marey.cli.files;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.concurrent.Callable;
import org.marey.base.InputException;
import org.marey.cli.support.ExitCode;
import org.marey.cli.support.ProgressLine;
import org.marey.cli.support.TextTable;
import org.marey.io.published.DistanceUnit;
import org.marey.io.published.gtfs.Feed;
import org.marey.io.published.gtfs.FeedChoices;
import org.marey.io.published.gtfs.FeedProgress;
import org.marey.io.published.gtfs.Route;
import org.marey.io.published.gtfs.ServiceDay;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Makes a plan from some routes and one day of a GTFS feed. */
@Command(name = "gtfs", description = "Make a plan from routes of a GTFS feed, or list its routes.")
public final class ImportGtfsCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "FEED", description = "A zip or a folder.")
  private Path source;

  @Option(
      names = "--routes",
      split = ",",
      paramLabel = "ROUTE",
      description =
          "Ids or names of routes, or all for every one on rails. Without it, the routes are listed.")
  private List<String> routes;

  @Option(
      names = "--date",
      paramLabel = "YYYY-MM-DD",
      description = "The service day (default: a usual one).")
  private String date;

  @Option(names = "--skip-faulty", description = "Leave out trips with faulty stop times.")
  private boolean skipFaulty;

  @Option(
      names = "--distance-unit",
      paramLabel = "km|m|mi|ft",
      description = "The unit of shape_dist_traveled (default: as the feed shows).")
  private DistanceUnit unit;

  @Option(
      names = "--turns",
      paramLabel = "blocks|pair|none",
      description =
          "Turns from block_id; or these, and pairs of the other arrivals and departures at each"
              + " terminus (default: blocks).")
  private FeedChoices.Turns turns = FeedChoices.DEFAULT.turns();

  @Mixin private ImportOptions options;

  @Override
  public Integer call() throws InputException {
    options.prepare(source);
    LocalDate day = day();
    Feed feed;
    ServiceDay service = null;
    try (ProgressLine line = new ProgressLine()) {
      FeedProgress progress =
          (file, percent) -> line.show("Reading " + file + ": " + percent + "%");
      feed = Feed.open(source, progress);
      if (routes != null) {
        service = feed.read(feed.routes(routes), day, progress);
      }
    }
    if (service == null) {
      list(feed, day);
      return ExitCode.OK;
    }
    JsonObject answer = new JsonObject();
    answer.addProperty("date", service.date().toString());
    FeedChoices choices = new FeedChoices(skipFaulty, unit, turns);
    options.finish(
        source, service.toPlan(options.stretch(), options.assumptions(), choices), answer);
    return ExitCode.OK;
  }

  private LocalDate day() throws InputException {
    try {
      return date == null
          ? null
          : LocalDate.parse(date.replace("-", ""), DateTimeFormatter.BASIC_ISO_DATE);
    } catch (DateTimeParseException failure) {
      throw new InputException(
          "--date: \"" + date + "\" is not a date written as YYYY-MM-DD", failure);
    }
  }

  private void list(Feed feed, LocalDate given) throws InputException {
    TextTable table = new TextTable("route", "name", "mode", "runs", "on", "dates").alignRight(3);
    JsonArray listed = new JsonArray();
    for (Route route : feed.routes()) {
      LocalDate day = given == null ? Route.usualDay(List.of(route)).orElse(null) : given;
      long runs = day == null ? 0 : route.runs(day);
      table.row(route.id(), route.name(), route.mode(), runs, day, route.dates());
      JsonObject entry = new JsonObject();
      entry.addProperty("id", route.id());
      entry.addProperty("name", route.name());
      entry.addProperty("mode", route.mode());
      entry.addProperty("runs", runs);
      entry.addProperty("date", day == null ? null : day.toString());
      entry.addProperty("first_date", route.firstDate().map(LocalDate::toString).orElse(null));
      entry.addProperty("last_date", route.lastDate().map(LocalDate::toString).orElse(null));
      listed.add(entry);
    }
    if (options.json().isWanted()) {
      JsonObject answer = new JsonObject();
      answer.add("routes", listed);
      options.json().print(answer);
    } else {
      PrintWriter out = spec.commandLine().getOut();
      table.print(out);
      out.println();
      out.println("Import with --routes A,B --date YYYY-MM-DD -o PLAN.");
    }
    if (options.hasOutput()) {
      throw new InputException(source + ": nothing was written; choose routes with --routes");
    }
  }
}
