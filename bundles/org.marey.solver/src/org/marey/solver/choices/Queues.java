package org.marey.solver.choices;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.marey.solver.choices.OpenChoices.Slot;
import org.marey.solver.events.Events;
import org.marey.solver.events.Resource.Sharing;
import org.marey.solver.events.Resources;
import org.marey.solver.events.Use;
import org.marey.solver.snapshot.Network;

/** Lists the uses of each resource that takes one train at a time. */
final class Queues {
  private Queues() {}

  /** A use is left out if it may overlap one of a train that is no stranger. */
  static List<List<Slot>> of(TimeWindows windows, EventDistances distances) {
    Resources resources = windows.resources();
    Events events = windows.events();
    Network network = events.network();
    List<List<Slot>> queues = new ArrayList<>();
    List<Map<Integer, List<Slot>>> byTrain = new ArrayList<>();
    for (int resource = 0; resource < resources.count(); resource++) {
      queues.add(new ArrayList<>());
      byTrain.add(new HashMap<>());
    }
    for (int train = 0; train < events.trains(); train++) {
      for (Use use : resources.uses(train)) {
        int enter = events.first(train) + use.enter();
        long seconds = distances.least(enter, events.first(train) + use.leave()) + use.release();
        if (resources.resource(use.resource()).sharing() != Sharing.EXCLUSIVE || seconds <= 0) {
          continue;
        }
        Slot slot = new Slot(enter, (int) seconds);
        Map<Integer, List<Slot>> listed = byTrain.get(use.resource());
        boolean apart = true;
        for (int related : new int[] {train, network.turnsFrom(train), network.turnsInto(train)}) {
          for (Slot other : listed.getOrDefault(related, List.of())) {
            apart &=
                distances.implies(other.event(), enter, other.seconds())
                    || distances.implies(enter, other.event(), slot.seconds());
          }
        }
        if (apart) {
          queues.get(use.resource()).add(slot);
          listed.computeIfAbsent(train, any -> new ArrayList<>()).add(slot);
        }
      }
    }
    queues.removeIf(queue -> queue.size() < 2);
    return queues;
  }
}
