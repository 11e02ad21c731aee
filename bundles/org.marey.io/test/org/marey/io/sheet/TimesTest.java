package org.marey.io.sheet;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.marey.base.Clock;

class TimesTest {
  private final Times times = new Times(new Numbers(new Sheet("s", "s", ';', List.of())));

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          6:05 | 06:05:00
          21900 | 06:05:00
          -00:01:12 | -00:01:12
          25:10:30.000 | 25:10:30
          12:05 AM | 00:05:00
          12:05:09 p.m. | 12:05:09
          6:05p | 18:05:00
          6.05 pm | 18:05:00
          6 pm | 18:00:00
          6h05 | 06:05:00
          06.05.30 | 06:05:30
          0:10+1 | 24:10:00
          ۰۶:۰۵ | 06:05:00
          下午6：05 | 18:05:00
          0,253472222 | 06:05:00
          1 day, 1:10:00 | 25:10:00
          1899-12-30 06:05:00 | 06:05:00
          1/1/1900 1:10:00 AM | 25:10:00
          """)
  void timesOfDay(String text, String time) {
    assertEquals(time, Clock.format(times.timeOfDay(text)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "90|90",
        "90,0|90",
        "0:01:30|90",
        "1 min 30 s|90",
        "1,5 min|90",
        "PT1M30S|90",
        "2 h|7200",
        "0:00|0",
        "1 200|1200"
      })
  void durations(String text, int seconds) {
    assertEquals(seconds, times.duration(text));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0605|ambiguous",
        "6.05|ambiguous",
        "0.25|ambiguous",
        "6:75|not a time",
        "13:00 pm|not a time",
        "2026-03-01 06:05|holds a date",
        "99999999999|too large"
      })
  void doubtfulTimesAreRefused(String text, String cause) {
    assertTrue(
        assertThrows(IllegalArgumentException.class, () -> times.timeOfDay(text))
            .getMessage()
            .contains(cause));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1:30|Write 00:01:30 or 01:30:00",
        "1.000|ambiguous",
        "1.5|not a whole number",
        "long|not a duration"
      })
  void doubtfulDurationsAreRefused(String text, String cause) {
    assertTrue(
        assertThrows(IllegalArgumentException.class, () -> times.duration(text))
            .getMessage()
            .contains(cause));
  }
}
