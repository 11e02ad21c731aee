package org.marey.io.published.printed;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.marey.base.Clock;
import org.marey.base.InputException;
import org.marey.base.text.Wording;
import org.marey.io.published.line.Halt;
import org.marey.io.published.line.ImportNotes;
import org.marey.io.published.line.PlanBuilder;
import org.marey.io.published.line.Working;

/**
 * Makes the trains that a table only describes, in the columns between two printed ones: by an
 * interval, or by their minutes past each hour.
 */
final class RepeatedTrains {
  private static final int HOUR = 3600;
  private static final Pattern MINUTES =
      Pattern.compile("(?:(?:[xX*.…-]{1,2} ?)?[:.h]|[xX*]{2}|\\.\\.) ?([0-5]\\d)");
  private static final Pattern BARE_MINUTES = Pattern.compile("([0-5]?\\d)");

  private final Path file;
  private final TimesBlock block;
  private final List<StationColumn.Entry> stations;
  private final UnreadCells unread;
  private final ImportNotes report;
  private long trainCount;
  private long callCount;

  RepeatedTrains(
      Path file,
      TimesBlock block,
      List<StationColumn.Entry> stations,
      UnreadCells unread,
      ImportNotes report) {
    this.file = file;
    this.block = block;
    this.stations = stations;
    this.unread = unread;
    this.report = report;
  }

  /** Such as ":05" or "xx:05". */
  static boolean isMinutes(String cell) {
    return MINUTES.matcher(cell).matches();
  }

  /** The printed trains, with the described ones among them. */
  List<Working> expand(List<PrintedTrain> printed) throws InputException {
    List<Working> all = new ArrayList<>();
    for (int index = 0; index < printed.size(); index++) {
      PrintedTrain before = printed.get(index);
      all.add(before.working());
      PrintedTrain after = index + 1 < printed.size() ? printed.get(index + 1) : null;
      int[] gap =
          IntStream.range(before.column() + 1, after == null ? block.columns() : after.column())
              .filter(unread::hasColumn)
              .toArray();
      if (gap.length > 0) {
        boolean continues = after != null && after.down() == before.down();
        all.addAll(between(printed.subList(0, index + 1), gap, continues ? after : null));
      }
    }
    return all;
  }

  private List<Working> between(List<PrintedTrain> earlier, int[] gap, PrintedTrain after)
      throws InputException {
    PrintedTrain before = earlier.get(earlier.size() - 1);
    boolean worded = RepeatNote.isMentioned(words(gap));
    List<PrintedTrain> models = new ArrayList<>();
    IntStream.of(gap).forEach(at -> pastTheHour(at, before, worded).ifPresent(models::add));
    Set<Integer> minutes = models.stream().map(PrintedTrain::column).collect(Collectors.toSet());
    int[] rest = IntStream.of(gap).filter(at -> !minutes.contains(at)).toArray();
    Optional<RepeatNote> note = RepeatNote.of(words(rest));
    Integer until = note.map(RepeatNote::until).orElse(null);
    if (models.isEmpty() && note.isEmpty() || after == null && until == null) {
      return List.of();
    }
    int interval = Math.max(note.map(RepeatNote::interval).orElse(0), models.isEmpty() ? 0 : HOUR);
    if (models.isEmpty()) {
      for (int index = earlier.size() - 1; index >= 0; index--) {
        PrintedTrain train = earlier.get(index);
        boolean inHour = train.down() == before.down() && before.behind(train) < HOUR;
        if (train != before && !(note.get().wholeHour() && inHour)) {
          break;
        }
        models.add(train.later(interval));
      }
    }
    List<Working> made = new ArrayList<>();
    for (PrintedTrain model : models) {
      repeat(
          model,
          interval,
          until == null ? after.behind(model) - 1 : span(before, model, until),
          after,
          made);
    }
    made.sort(Comparator.comparingInt(Working::departure));
    minutes.forEach(unread::readColumn);
    if (note.isPresent()) {
      IntStream.of(rest).forEach(unread::readColumn);
    }
    report.assume(
        (minutes.isEmpty() ? "\"" + words(rest) + "\"" : "The minutes past the hour")
            + (" after " + before.label() + " give " + Wording.count(made.size(), "more train"))
            + (" (" + block.columnName(gap[0]) + ")."));
    return made;
  }

  /** From the model's departure to the end, which may be on a 12-hour clock or after midnight. */
  private static int span(PrintedTrain before, PrintedTrain model, int until) {
    int start = before.working().departure();
    int cycle = before.inDoubt() ? TrainColumn.HALF_DAY : TrainColumn.DAY;
    return start + Math.floorMod(until - start, cycle) - model.working().departure();
  }

  private void repeat(
      PrintedTrain model, int interval, int span, PrintedTrain after, List<Working> made)
      throws InputException {
    int room = after == null ? span : Math.min(span, after.behind(model) - 1);
    for (int shift = 0; shift <= room; shift += interval) {
      Working copy = model.working().later(shift);
      callCount += stations.size();
      PlanBuilder.requireSize(file, ++trainCount, callCount);
      String time = Clock.formatShort(copy.departure());
      made.add(copy.named(copy.name().isEmpty() ? "" : copy.name() + " " + time));
    }
  }

  /** The first train after the given one that a column of minutes describes. */
  private Optional<PrintedTrain> pastTheHour(int column, PrintedTrain before, boolean worded) {
    List<Halt> halts = new ArrayList<>();
    List<StationColumn.Entry> running = new ArrayList<>(stations);
    if (!before.down()) {
      Collections.reverse(running);
    }
    int latest = 0;
    for (StationColumn.Entry station : running) {
      List<Integer> times = new ArrayList<>();
      for (int row : station.rows()) {
        String cell = block.cell(row, column);
        Matcher minute = (worded && !isMinutes(cell) ? BARE_MINUTES : MINUTES).matcher(cell);
        if (minute.matches()) {
          times.add(60 * Integer.parseInt(minute.group(1)));
        } else if (!cell.isEmpty() && !TimeSpelling.isMark(cell)) {
          return Optional.empty();
        }
      }
      if (!times.isEmpty()) {
        int upper = times.get(0);
        int lower = times.get(times.size() - 1);
        boolean swapped = !before.down() && Math.floorMod(upper - lower, HOUR) < HOUR / 2;
        int arrival = latest + Math.floorMod((swapped ? lower : upper) - latest, HOUR);
        latest = arrival + Math.floorMod((swapped ? upper : lower) - arrival, HOUR);
        halts.add(new Halt(station.place().name(), arrival, latest, true));
      }
    }
    if (halts.size() < 2) {
      return Optional.empty();
    }
    String type = block.cell(block.headerRow(Heading.TYPE), column);
    Working working =
        new Working(block.cell(block.nameRow(), column), type.isEmpty() ? null : type, null, halts);
    PrintedTrain train = new PrintedTrain(column, working, before.down(), false);
    return Optional.of(train.later(HOUR * (Math.floorDiv(-train.behind(before), HOUR) + 1)));
  }

  private String words(int[] columns) {
    return IntStream.of(columns)
        .mapToObj(block::textOfColumn)
        .filter(text -> !text.isEmpty())
        .collect(Collectors.joining(" "));
  }
}
