package org.marey.analysis.works;

import java.util.List;
import org.marey.analysis.NetworkWay;
import org.marey.base.InputException;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.NetworkStation;

/**
 * Says which sections, or which track of a station, are taken out of use.
 *
 * @param sections empty for a station's track
 * @param station -1 for sections
 * @param title such as "Closing A to B"
 */
public record Closure(Kind kind, List<Integer> sections, int station, int track, String title) {
  /** How much is closed. */
  public enum Kind {
    /** All tracks of some sections. */
    SECTIONS,
    /** One of their two tracks. */
    ONE_TRACK,
    /** The track of one number at a station, in both directions. */
    STATION_TRACK
  }

  /**
   * Reads A..B, A..VIA..B or STATION:TRACK.
   *
   * @param line the only one that is meant; null for any
   */
  public static Closure parse(Network network, String text, String line, boolean oneTrack)
      throws InputException {
    if (!text.contains("..")) {
      if (oneTrack) {
        throw new InputException("Only a section, such as A..B, can be worked on one track.");
      }
      return track(network, text, line);
    }
    // The last two of three dots are the separator, so that a name may end in a full stop.
    NetworkWay way = NetworkWay.through(network, List.of(text.split("\\.\\.(?!\\.)", -1)), line);
    String ends =
        network.station(way.stations().get(0)).name()
            + " to "
            + network.station(way.stations().get(way.sections().size())).name();
    if (!oneTrack) {
      return new Closure(Kind.SECTIONS, way.sections(), -1, 0, "Closing " + ends);
    }
    List<Integer> twoTracks =
        way.sections().stream().filter(one -> !network.section(one).single()).toList();
    if (twoTracks.isEmpty()) {
      throw new InputException("From " + ends + " there is only one track already.");
    }
    return new Closure(Kind.ONE_TRACK, twoTracks, -1, 0, "Working " + ends + " on one track");
  }

  private static Closure track(Network network, String text, String line) throws InputException {
    int colon = text.lastIndexOf(':');
    if (colon < 0 || !text.substring(colon + 1).strip().matches("\\d{1,9}")) {
      throw new InputException(
          "\""
              + text
              + "\" is neither sections, such as A..B, nor a station's track, such as A:2.");
    }
    String name = text.substring(0, colon);
    List<Integer> found =
        NetworkWay.stations(network, name).stream()
            .filter(
                one ->
                    line == null
                        || network.sections().stream()
                            .anyMatch(
                                section ->
                                    section.touches(one) && section.line().equalsIgnoreCase(line)))
            .toList();
    if (found.size() != 1) {
      throw new InputException(
          found.isEmpty()
              ? "No line \"" + line + "\" has a station \"" + name + "\"."
              : "Several lines have a station \"" + name + "\". Name the line too.");
    }
    NetworkStation station = network.station(found.get(0));
    int track = Integer.parseInt(text.substring(colon + 1).strip());
    if (track < 1 || track > station.lastTrack()) {
      throw new InputException(
          station.name() + " has no track " + track + ": its last is " + station.lastTrack() + ".");
    }
    return new Closure(
        Kind.STATION_TRACK,
        List.of(),
        found.get(0),
        track,
        "Closing track " + track + " at " + station.name());
  }
}
