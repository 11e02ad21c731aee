package org.marey.io.published;

/**
 * The part of a line to import.
 *
 * @param from a station's name or a unique part of it; null for the start of the line
 * @param to likewise; null for the end of the line
 */
public record Stretch(String from, String to) {
  /** From end to end. */
  public static final Stretch WHOLE = new Stretch(null, null);
}
