package org.marey.io.published.gtfs;

/** Hears how far a long read has come. It may throw an unchecked exception to stop the read. */
@FunctionalInterface
public interface FeedProgress {
  /** For a caller that does not care. */
  FeedProgress NONE = (file, percent) -> {};

  /** Called often, on the reading thread. */
  void reading(String file, int percent);
}
