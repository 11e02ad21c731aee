package org.marey.cli.analysis;

import picocli.CommandLine.ITypeConverter;

/** Reads a duration as {@link WholeSeconds} does, but allows 0 too. */
public final class SecondsOrNone implements ITypeConverter<Integer> {
  @Override
  public Integer convert(String text) {
    return text.strip().matches("0+ *(s|min|h)?") ? 0 : new WholeSeconds().convert(text);
  }
}
