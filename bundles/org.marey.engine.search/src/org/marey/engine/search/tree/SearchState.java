package org.marey.engine.search.tree;

import java.util.List;
import org.marey.solver.events.TimeGraph;

/** One thread's times, choices and conflicts for a {@link SearchModel}. */
public abstract class SearchState {
  /** The earliest times under the choices made. */
  public abstract TimeGraph graph();

  /** The questions that have come up. */
  public abstract Choices choices();

  /** Finds the questions that the present times raise. */
  public abstract Conflicts conflicts();

  /**
   * Adds to the graph what ties the train to those from {@code first} up to it in any case.
   *
   * @param proving whether all timetables are searched, so that some may stand for others
   */
  public abstract void join(int first, int train, boolean proving);

  /** Adds to the graph the choices that the neighbourhood keeps. */
  public abstract void keep(Neighbourhood neighbourhood);

  /** Where two trains of a timetable of all trains follow each other closely. */
  public abstract List<Contact> contacts(SuffixTimetable timetable);

  /**
   * Fits the trains in the search, which have no conflict, in front of a timetable of the rest.
   *
   * @param present no train before this one is still there when the rest come
   * @return the timetable of all trains from {@code first} on, or null if the two do not fit
   */
  public abstract SuffixTimetable fit(int first, int present, SuffixTimetable rest, long delay);
}
