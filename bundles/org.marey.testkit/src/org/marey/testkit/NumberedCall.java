package org.marey.testkit;

import org.marey.solver.snapshot.NetworkCall;

/**
 * One call of a train, with the numbers of its events.
 *
 * @param index of the call in its train
 * @param arrival events are numbered train by train, in running order
 */
record NumberedCall(int train, int index, NetworkCall call, int arrival) {
  int station() {
    return call.station();
  }

  /** Among the calls of all trains. */
  int number() {
    return arrival / 2;
  }

  int departure() {
    return arrival + 1;
  }

  /** The departure from the station before, unless this is the train's first call. */
  int entry() {
    return arrival - 1;
  }
}
