package org.marey.ui.exchange.imports;

/** This wizard makes a plan from a GTFS feed. */
public final class GtfsImport extends PublishedImport {
  /** For the extension registry. */
  public GtfsImport() {
    super("Import GTFS Feed", new RoutesPage());
  }
}
