package org.marey.io.published.line;

import java.util.List;

/**
 * Lines that are joined wherever they have stations of one name. Two stations are neighbours on one
 * line at most. A working may leave the line that lists it, and may reverse; off that line it needs
 * a halt at every station.
 */
public record PublishedNetwork(List<PublishedLine> lines) {
  /** A line that joins no other. */
  public static PublishedNetwork of(PublishedLine line) {
    return new PublishedNetwork(List.of(line));
  }

  /** Those of all its lines. */
  public List<Working> workings() {
    return lines.stream().flatMap(line -> line.workings().stream()).toList();
  }
}
