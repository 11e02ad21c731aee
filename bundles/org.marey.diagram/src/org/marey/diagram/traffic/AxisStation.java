package org.marey.diagram.traffic;

/**
 * Describes one station of a route as the distance axis shows it.
 *
 * @param km null when unknown
 * @param tracks for each direction
 * @param place from 0 at the top to 1 at the bottom
 * @param single whether the section from the station before is single track
 * @param forward whether a train that follows the route counts as forward here
 * @param isLoop whether trains can overtake here, or cross beside single track
 */
public record AxisStation(
    String name,
    Double km,
    int tracks,
    int sharedTracks,
    int headway,
    double place,
    boolean single,
    boolean junction,
    boolean forward,
    boolean isLoop) {}
