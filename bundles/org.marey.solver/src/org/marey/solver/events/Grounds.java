package org.marey.solver.events;

import java.util.function.IntConsumer;

/** Takes what a time or a cost rests on: the labels of decisions, and {@link LeastTimes}. */
public interface Grounds extends IntConsumer {
  /** That the event is no earlier than this. */
  void notBefore(int event, int time);
}
