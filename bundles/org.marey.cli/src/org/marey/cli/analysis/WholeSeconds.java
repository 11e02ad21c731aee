package org.marey.cli.analysis;

import org.marey.base.Clock;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads a duration. 5:00 is refused: it could be five hours or five minutes. */
final class WholeSeconds implements ITypeConverter<Integer> {
  @Override
  public Integer convert(String text) {
    String typed = text.strip();
    int seconds = 0;
    if (typed.matches("\\d{1,9}|\\d{1,3}(:[0-5]\\d){2}")) {
      seconds = Clock.parse(typed);
    } else if (typed.matches("\\d{1,6} ?(s|m|min)")) {
      seconds = Integer.parseInt(typed.replaceAll("\\D", "")) * (typed.endsWith("s") ? 1 : 60);
    }
    if (seconds < 1) {
      throw new TypeConversionException(
          "'" + text + "' is not a duration of at least 1 s; write it as 300, 5min or 00:05:00");
    }
    return seconds;
  }
}
