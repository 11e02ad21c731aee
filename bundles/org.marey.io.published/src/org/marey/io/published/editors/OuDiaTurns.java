package org.marey.io.published.editors;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.marey.io.published.line.Halt;
import org.marey.io.published.line.PublishedLink;
import org.marey.io.published.line.Working;

/** Finds which train goes on as which. OuDia stores only that one does, or the name of a duty. */
final class OuDiaTurns {
  private record End(Working working, int time, boolean starts) {}

  /** By station, and by track or duty. */
  private final Map<List<Object>, List<End>> ends = new LinkedHashMap<>();

  private final boolean enabled;

  /** A file may mark every train although its author has switched the duties off. */
  OuDiaTurns(boolean enabled) {
    this.enabled = enabled;
  }

  void add(OuDiaTrain train, Working working) {
    String duty = train.block.text("OperationNumber");
    Halt first = working.halts().get(0);
    Halt last = working.halts().get(working.halts().size() - 1);
    if (!duty.isEmpty() || enabled && train.followsOn()) {
      at(first, duty).add(new End(working, first.departure(), true));
    }
    if (!duty.isEmpty() || enabled && train.handsOn()) {
      at(last, duty).add(new End(working, last.arrival(), false));
    }
  }

  /** A train that starts takes the vehicles of the one that ended there just before. */
  List<PublishedLink> turns() {
    List<PublishedLink> turns = new ArrayList<>();
    for (List<End> here : ends.values()) {
      here.sort(Comparator.comparingInt(End::time).thenComparing(End::starts));
      for (int index = 1; index < here.size(); index++) {
        End before = here.get(index - 1);
        End end = here.get(index);
        if (!before.starts && end.starts && before.working.departure() < end.time) {
          turns.add(PublishedLink.turn(before.working, end.working, EditorFormat.USUAL_TURN));
        }
      }
    }
    return turns;
  }

  private List<End> at(Halt halt, String duty) {
    return ends.computeIfAbsent(
        List.of(halt.station(), duty.isEmpty() ? halt.details().track() : duty),
        key -> new ArrayList<>());
  }
}
