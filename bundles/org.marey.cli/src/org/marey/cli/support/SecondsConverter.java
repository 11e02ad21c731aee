package org.marey.cli.support;

import java.math.BigDecimal;
import java.time.Duration;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads a time limit such as 60 or 0.5. */
public final class SecondsConverter implements ITypeConverter<Duration> {
  @Override
  public Duration convert(String text) {
    double seconds;
    try {
      seconds = new BigDecimal(text.strip()).doubleValue();
    } catch (NumberFormatException notNumber) {
      throw new TypeConversionException("'" + text + "' is not a number of seconds");
    }
    if (seconds < 0) {
      throw new TypeConversionException("the number of seconds must not be negative");
    }
    return Duration.ofNanos(Math.round(seconds * 1e9));
  }
}
