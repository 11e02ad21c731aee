package org.marey.io.published.gtfs;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.marey.base.InputException;
import org.marey.io.published.line.ImportNotes;

/** Tells on which days one service runs, from calendar.txt and calendar_dates.txt. */
final class ServiceCalendar {
  /** The columns of calendar.txt, from Monday on. */
  static final List<String> WEEKDAYS =
      Arrays.stream(DayOfWeek.values()).map(day -> day.name().toLowerCase(Locale.ROOT)).toList();

  private static final int MOST_SERVICES = 1_000_000;
  private static final int MOST_EXCEPTIONS = 20_000_000;

  private record Period(LocalDate first, LocalDate last, Set<DayOfWeek> weekdays) {}

  private final List<Period> periods = new ArrayList<>(1);

  /** Twice the epoch day, and one more where the service is added. Some feeds have millions. */
  private int[] exceptions = new int[0];

  private int count;
  private LocalDate first;
  private LocalDate last;

  private ServiceCalendar() {}

  /** By service_id; a service that never runs is left out. */
  static Map<String, ServiceCalendar> read(FeedFiles files, ImportNotes report)
      throws InputException {
    Map<String, ServiceCalendar> services = new HashMap<>();
    List<String> columns = new ArrayList<>(List.of("service_id", "start_date", "end_date"));
    columns.addAll(WEEKDAYS);
    List<String> dated = List.of("service_id", "date", "exception_type");
    FeedTable.RowReader exceptions = row -> of(row, services).addException(row);
    if (files.has("calendar.txt")) {
      files.read("calendar.txt", columns, MOST_SERVICES, row -> of(row, services).addPeriod(row));
      files.readOptional("calendar_dates.txt", dated, MOST_EXCEPTIONS, exceptions, report);
    } else {
      files.read("calendar_dates.txt", dated, MOST_EXCEPTIONS, exceptions);
    }
    services.values().forEach(ServiceCalendar::findEnds);
    services.values().removeIf(service -> service.first == null);
    return services;
  }

  LocalDate first() {
    return first;
  }

  LocalDate last() {
    return last;
  }

  boolean runsOn(LocalDate date) {
    int removed = 2 * (int) date.toEpochDay();
    if (Arrays.binarySearch(exceptions, removed + 1) >= 0) {
      return true;
    }
    for (Period period : periods) {
      if (!date.isBefore(period.first)
          && !date.isAfter(period.last)
          && period.weekdays.contains(date.getDayOfWeek())) {
        return Arrays.binarySearch(exceptions, removed) < 0;
      }
    }
    return false;
  }

  private static ServiceCalendar of(FeedTable row, Map<String, ServiceCalendar> services)
      throws InputException {
    if (services.size() > MOST_SERVICES) {
      throw row.fault("more than the limit of " + MOST_SERVICES + " services");
    }
    return services.computeIfAbsent(row.required("service_id"), id -> new ServiceCalendar());
  }

  private void addPeriod(FeedTable row) throws InputException {
    Set<DayOfWeek> weekdays = EnumSet.noneOf(DayOfWeek.class);
    for (DayOfWeek day : DayOfWeek.values()) {
      String column = WEEKDAYS.get(day.ordinal());
      int runs = row.whole(column);
      if (runs > 1) {
        throw row.unreadable(column, "0 or 1");
      } else if (runs == 1) {
        weekdays.add(day);
      }
    }
    Period period = new Period(row.date("start_date"), row.date("end_date"), weekdays);
    if (period.last.isBefore(period.first)) {
      throw row.fault("end_date is before start_date");
    }
    if (!weekdays.isEmpty()) {
      periods.add(period);
    }
  }

  private void addException(FeedTable row) throws InputException {
    int type = row.whole("exception_type");
    if (type != 1 && type != 2) {
      throw row.unreadable("exception_type", "1 (added) or 2 (removed)");
    }
    int exception = 2 * (int) row.date("date").toEpochDay() + (type == 1 ? 1 : 0);
    if (count == exceptions.length) {
      exceptions = Arrays.copyOf(exceptions, 2 * count + 2);
    }
    exceptions[count++] = exception;
  }

  private void findEnds() {
    exceptions = Arrays.copyOf(exceptions, count);
    Arrays.sort(exceptions);
    for (int exception : exceptions) {
      if ((exception & 1) == 1) {
        include(LocalDate.ofEpochDay(exception >> 1));
      }
    }
    for (Period period : periods) {
      LocalDate start = period.first;
      while (!start.isAfter(period.last) && !runsOn(start)) {
        start = start.plusDays(1);
      }
      if (!start.isAfter(period.last)) {
        LocalDate end = period.last;
        while (!runsOn(end)) {
          end = end.minusDays(1);
        }
        include(start);
        include(end);
      }
    }
  }

  private void include(LocalDate date) {
    first = first == null || date.isBefore(first) ? date : first;
    last = last == null || date.isAfter(last) ? date : last;
  }
}
