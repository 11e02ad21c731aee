package org.marey.cli.analysis;

import java.util.List;
import org.marey.analysis.Period;
import org.marey.base.Clock;
import org.marey.base.InputException;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads a time of day. A bare 7 is refused: it would be seven seconds, and is meant as hours. */
final class TimeOfDay implements ITypeConverter<Integer> {
  @Override
  public Integer convert(String text) {
    if (!text.strip().matches("\\d{1,4}(:[0-5]\\d){1,2}")) {
      throw new TypeConversionException(
          "'" + text + "' is not a time; write it as 7:00 or 07:00:30");
    }
    return Clock.parse(text);
  }

  /** The two times of --between, which picocli lets a user repeat. */
  static Period window(List<Integer> times) throws InputException {
    if (times.size() != 2) {
      throw new InputException("Give --between only once.");
    }
    return Period.of(times.get(0), times.get(1));
  }
}
