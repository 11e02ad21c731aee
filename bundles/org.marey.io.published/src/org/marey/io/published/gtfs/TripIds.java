package org.marey.io.published.gtfs;

import java.util.Arrays;
import java.util.stream.LongStream;

/**
 * Tells whether a feed lists a trip. It keeps the ids as 64-bit hashes, since a feed may have
 * millions.
 */
final class TripIds {
  private final LongStream.Builder added = LongStream.builder();
  private long[] hashes;

  void add(String id) {
    added.add(hash(id));
  }

  /** Ends the adding. */
  void seal() {
    hashes = added.build().toArray();
    Arrays.sort(hashes);
  }

  boolean contains(String id) {
    return Arrays.binarySearch(hashes, hash(id)) >= 0;
  }

  private static long hash(String id) {
    long hash = id.length();
    for (int place = 0; place < id.length(); place++) {
      hash = Long.rotateLeft((hash + id.charAt(place)) * 0x9E3779B97F4A7C15L, 29);
    }
    return hash;
  }
}
