package org.marey.io.published.gtfs;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * Chooses the day that stands for a timetable. A day of works may have more runs, as trips are cut.
 */
final class UsualDay {
  private static final int DAYS_SEARCHED = 366;

  /** A Saturday or Sunday is usual only where the feed has so many. */
  private static final int FEWEST_ALIKE = 3;

  private record Day(LocalDate date, long runs, Set<ServiceCalendar> services) {}

  private final List<Day> days = new ArrayList<>();

  /** The map gives the runs of each service, and is not empty. Only the first year counts. */
  UsualDay(Map<ServiceCalendar, Long> runs) {
    LocalDate first = Collections.min(runs.keySet().stream().map(ServiceCalendar::first).toList());
    LocalDate last = Collections.max(runs.keySet().stream().map(ServiceCalendar::last).toList());
    for (LocalDate date = first;
        !date.isAfter(last) && days.size() < DAYS_SEARCHED;
        date = date.plusDays(1)) {
      Set<ServiceCalendar> services = new HashSet<>();
      long count = 0;
      for (Map.Entry<ServiceCalendar, Long> service : runs.entrySet()) {
        if (service.getKey().runsOn(date)) {
          services.add(service.getKey());
          count += service.getValue();
        }
      }
      days.add(new Day(date, count, services));
    }
  }

  /** The busiest of a typical working day, Saturday and Sunday. */
  LocalDate usual() {
    Day best = typical(days.stream().filter(day -> kind(day) == 0).toList());
    for (int kind = 1; kind <= 2; kind++) {
      int wanted = kind;
      List<Day> alike = days.stream().filter(day -> kind(day) == wanted).toList();
      Day day = alike.size() < FEWEST_ALIKE ? null : typical(alike);
      best = day != null && (best == null || day.runs > best.runs) ? day : best;
    }
    if (best == null || best.runs == 0) {
      best = typical(days.stream().filter(day -> day.runs > 0).toList());
    }
    return (best == null ? days.get(0) : best).date;
  }

  /** The first day with the most runs. */
  LocalDate busiest() {
    return Collections.max(days, Comparator.comparingLong(Day::runs)).date;
  }

  private static int kind(Day day) {
    return Math.max(0, day.date.getDayOfWeek().getValue() - DayOfWeek.FRIDAY.getValue());
  }

  /** Among the days with the commonest number of runs, the first with the commonest services. */
  private static Day typical(List<Day> among) {
    List<Day> alike = commonest(commonest(among, Day::runs), Day::services);
    return alike.isEmpty() ? null : alike.get(0);
  }

  private static List<Day> commonest(List<Day> among, Function<Day, Object> feature) {
    Map<Object, List<Day>> groups = new LinkedHashMap<>();
    among.forEach(
        day -> groups.computeIfAbsent(feature.apply(day), key -> new ArrayList<>()).add(day));
    return groups.values().stream().max(Comparator.comparingInt(List::size)).orElse(List.of());
  }
}
