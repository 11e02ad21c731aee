package org.marey.ui.map;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Finds room for whole names beside their stations. That of a junction or a terminus may hide a
 * piece of track; any other name without room is left out.
 */
final class NameLayout {
  /** How far slanted names are turned, in degrees. */
  static final int SLANT = -45;

  private static final int CELL = 3;
  private static final int GAP = 11;

  /** A name, from the upper left corner of its text. */
  record Name(String text, boolean strong, MapPoint corner, boolean slanted, boolean overTrack) {}

  private final int columns;
  private final int rows;
  private final int height;
  private final BitSet tracks = new BitSet();
  private final BitSet taken = new BitSet();

  /** For an area and a height of text, in pixels. */
  NameLayout(int areaWidth, int areaHeight, int height) {
    columns = areaWidth / CELL;
    rows = areaHeight / CELL;
    this.height = height;
  }

  /** Keeps names off a track. */
  void avoid(MapPoint from, MapPoint to) {
    int steps = (int) Math.min(2 * (columns + rows), from.distance(to) / 2) + 1;
    for (int step = 0; step <= steps; step++) {
      int cell = cell(from.towards(to, (double) step / steps));
      if (cell >= 0) {
        tracks.set(cell);
      }
    }
  }

  /** Keeps all names off a junction or a terminus. */
  void reserve(MapPoint station) {
    cells(station.plus(-CELL, -height / 2.0), 2 * CELL, false)
        .filter(cell -> cell >= 0)
        .forEach(taken::set);
  }

  /** Earlier names have the first choice. */
  Optional<Name> place(String text, boolean strong, int width, MapPoint station, boolean slanted) {
    double half = Math.sqrt(0.5);
    List<MapPoint> corners =
        slanted
            ? List.of(
                station.plus(-height * half / 2 + 2, -GAP - height * half + 2),
                station.plus(-(width + height / 2.0) * half - 2, GAP + width * half - 2))
            : List.of(
                station.plus(-width / 2.0, -GAP - height), station.plus(-width / 2.0, GAP),
                station.plus(GAP, -height / 2.0), station.plus(-GAP - width, -height / 2.0),
                station.plus(GAP / 2.0, -GAP / 2.0 - height),
                    station.plus(-GAP / 2.0 - width, GAP / 2.0),
                station.plus(-GAP / 2.0 - width, -GAP / 2.0 - height),
                    station.plus(GAP / 2.0, GAP / 2.0));
    for (MapPoint corner : corners) {
      if (cells(corner, width, slanted).allMatch(cell -> isFree(cell) && !tracks.get(cell))) {
        cells(corner, width, slanted).forEach(taken::set);
        return Optional.of(new Name(text, strong, corner, slanted, false));
      }
    }
    // Always above, so that among many names each is known to belong to the station under it.
    MapPoint above = corners.get(0);
    if (strong && !slanted && cells(above, width, false).allMatch(this::isFree)) {
      cells(above, width, false).forEach(taken::set);
      return Optional.of(new Name(text, true, above, false, true));
    }
    return Optional.empty();
  }

  private boolean isFree(int cell) {
    return cell >= 0 && !taken.get(cell);
  }

  private IntStream cells(MapPoint corner, int width, boolean slanted) {
    double cos = slanted ? Math.cos(Math.toRadians(SLANT)) : 1;
    double sin = slanted ? Math.sin(Math.toRadians(SLANT)) : 0;
    int across = height / 2 - 1;
    return IntStream.range(0, (width / 2 + (slanted ? 1 : 4)) * across)
        .map(
            sample -> {
              int along = 2 * (sample / across) - (slanted ? 0 : 3);
              int down = 2 * (sample % across) + 2;
              return cell(corner.plus(along * cos - down * sin, along * sin + down * cos));
            });
  }

  /** -1 outside the area. */
  private int cell(MapPoint spot) {
    int column = (int) Math.floor(spot.x() / CELL);
    int row = (int) Math.floor(spot.y() / CELL);
    return column < 0 || row < 0 || column >= columns || row >= rows ? -1 : row * columns + column;
  }
}
