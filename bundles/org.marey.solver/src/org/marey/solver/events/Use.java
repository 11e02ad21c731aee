package org.marey.solver.events;

/**
 * A train's use of a resource. Its events are counted from the train's first.
 *
 * @param enter the event at which the train takes the resource
 * @param leave the event at which it gives it up; for a headway, the same
 * @param release seconds from then until the next train may take it
 * @param side 0 or 1, where only trains on opposite sides compete
 */
public record Use(int resource, int enter, int leave, int release, int side) {}
