package org.marey.engine.search.tree;

/**
 * Two trains that use a resource one after the other in some timetable.
 *
 * @param second about when
 * @param slack how many seconds earlier the follower could come
 * @param loss how many seconds the follower has lost just before
 * @param reversal what the model needs to put the two the other way round
 */
public record Contact(
    int leader, int follower, long second, long slack, long loss, int[] reversal) {}
