package org.marey.cli.support;

import org.marey.base.Clock;
import org.marey.base.Limits;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads a time of day. A bare 7 is refused: it would be seven seconds, and is meant as hours. */
public final class TimeOfDay implements ITypeConverter<Integer> {
  @Override
  public Integer convert(String text) {
    if (!text.strip().matches("\\d{1,4}(:[0-5]\\d){1,2}") || Clock.parse(text) > Limits.TIME) {
      throw new TypeConversionException(
          "'"
              + text
              + "' is not a time; write it as 7:00 or 07:00:30, up to "
              + Clock.formatShort(Limits.TIME));
    }
    return Clock.parse(text);
  }
}
