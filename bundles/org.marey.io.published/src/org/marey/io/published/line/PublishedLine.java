package org.marey.io.published.line;

import java.util.List;

/** Stations in order along a line, and the trains that start on it. */
public record PublishedLine(String name, List<SourceStation> places, List<Working> workings) {
  /** Their names, in order. */
  public List<String> stations() {
    return places.stream().map(SourceStation::name).toList();
  }
}
