package org.marey.solver.choices;

import static org.marey.solver.events.Encounter.ARC;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.marey.solver.choices.OpenChoices.Choice;
import org.marey.solver.choices.OpenChoices.Gap;
import org.marey.solver.choices.OpenChoices.Limit;
import org.marey.solver.choices.OpenChoices.Topic;
import org.marey.solver.events.Events;
import org.marey.solver.events.TrackDealer;
import org.marey.solver.snapshot.Link;

/**
 * Collects choices, gaps and limits. It leaves out what the {@link EventDistances} settle. Where
 * exact intervals repeat a question, as in each hour of a clock-face plan, it is asked only once.
 */
final class ChoiceList {
  /** The literal that is known to be true. */
  static final int ALWAYS = -2;

  /** The literal that is known to be false. */
  static final int NEVER = not(ALWAYS);

  /** A valid timetable, and the answers that it gives to the choices so far. */
  record Timetable(int[] times, TrackDealer tracks, boolean[] answers) {
    boolean holds(int literal) {
      return literal < 0 ? literal == ALWAYS : answers[literal >> 1] == (literal % 2 == 0);
    }
  }

  private final TimeWindows windows;
  private final EventDistances distances;
  private final List<Choice> choices = new ArrayList<>();
  private final List<Predicate<Timetable>> meanings = new ArrayList<>();
  private final List<Gap> gaps = new ArrayList<>();
  private final List<Limit> limits = new ArrayList<>();
  private final boolean repeats;
  private final Map<List<Long>, Integer> asked = new HashMap<>();
  private final Set<List<Integer>> stated = new HashSet<>();

  ChoiceList(TimeWindows windows) {
    this.windows = windows;
    distances = new EventDistances(windows);
    repeats =
        windows.events().network().links().stream()
            .anyMatch(link -> link.kind() == Link.Kind.INTERVAL && link.min() == link.max());
  }

  static int not(int literal) {
    return literal ^ 1;
  }

  EventDistances distances() {
    return distances;
  }

  List<Choice> choices() {
    return choices;
  }

  List<Gap> gaps() {
    return gaps;
  }

  List<Limit> limits() {
    return limits;
  }

  /** A new choice. Its meaning may rest on earlier ones. */
  int choice(Topic topic, int event, int otherEvent, Predicate<Timetable> meaning) {
    choices.add(new Choice(topic, event, otherEvent));
    meanings.add(meaning);
    return 2 * (choices.size() - 1);
  }

  /** A literal that makes the first arcs hold if it is true, and the second if not. */
  int either(Topic topic, int[] arcs, int[] otherArcs) {
    if (!isPossible(otherArcs) || isCertain(arcs)) {
      return settle(topic, arcs, ALWAYS);
    }
    if (!isPossible(arcs) || isCertain(otherArcs)) {
      return settle(topic, otherArcs, NEVER);
    }
    List<Long> key = repeats ? key(arcs.length, arcs, otherArcs) : null;
    if (repeats && asked.containsKey(key)) {
      return asked.get(key);
    }
    int literal = choice(topic, arcs[0], arcs[1], timetable -> keeps(timetable.times(), arcs));
    if (repeats) {
      asked.put(key, literal);
      asked.put(key(otherArcs.length, otherArcs, arcs), not(literal));
    }
    gaps(topic, arcs, literal);
    gaps(topic, otherArcs, not(literal));
    return literal;
  }

  /** A literal that is true exactly if the condition is, and the one arc does not hold. */
  int breach(Topic topic, int condition, int tail, int head, int length) {
    if (condition == NEVER || distances.implies(tail, head, length)) {
      return NEVER;
    }
    if (distances.excludes(tail, head, length)) {
      return condition;
    }
    int[] arc = {tail, head, length};
    List<Long> key = repeats ? key(condition, arc) : null;
    if (repeats && asked.containsKey(key)) {
      return asked.get(key);
    }
    int literal = choice(topic, tail, head, at -> at.holds(condition) && !keeps(at.times(), arc));
    if (repeats) {
      asked.put(key, literal);
    }
    notAll(Topic.CONVERSE, literal, not(condition));
    gaps(topic, arc, condition, not(literal));
    gaps(Topic.CONVERSE, new int[] {head, tail, 1 - length}, literal);
    return literal;
  }

  /** Makes the arcs hold, and returns the given literal. */
  int settle(Topic topic, int[] arcs, int literal) {
    gaps(topic, arcs);
    return literal;
  }

  /** Without literals, this says that there is no timetable. */
  void notAll(Topic topic, int... literals) {
    atMost(topic, literals.length - 1, literals);
  }

  void atMost(Topic topic, int most, int... literals) {
    int[] open = Arrays.stream(literals).filter(literal -> literal >= 0).sorted().toArray();
    int room = most - (int) Arrays.stream(literals).filter(literal -> literal == ALWAYS).count();
    int certain = 0;
    for (int index = 1; index < open.length; index++) {
      certain += open[index] == not(open[index - 1]) ? 1 : 0;
    }
    if (open.length - certain > room && (!repeats || isNew(open, room))) {
      limits.add(new Limit(topic, open, room));
    }
  }

  boolean[] answers(int[] times, TrackDealer tracks) {
    Timetable timetable = new Timetable(times, tracks, new boolean[choices.size()]);
    for (int choice = 0; choice < choices.size(); choice++) {
      timetable.answers()[choice] = meanings.get(choice).test(timetable);
    }
    return timetable.answers();
  }

  private void gaps(Topic topic, int[] arcs, int... when) {
    int[] open = Arrays.stream(when).filter(literal -> literal != ALWAYS).toArray();
    for (int arc = 0; arc < arcs.length; arc += ARC) {
      if (!distances.implies(arcs[arc], arcs[arc + 1], arcs[arc + 2])) {
        gaps.add(new Gap(topic, arcs[arc], arcs[arc + 1], arcs[arc + 2], open));
      }
    }
  }

  private boolean isPossible(int[] arcs) {
    for (int arc = 0; arc < arcs.length; arc += ARC) {
      if (distances.excludes(arcs[arc], arcs[arc + 1], arcs[arc + 2])) {
        return false;
      }
    }
    return true;
  }

  private boolean isCertain(int[] arcs) {
    for (int arc = 0; arc < arcs.length; arc += ARC) {
      if (!distances.implies(arcs[arc], arcs[arc + 1], arcs[arc + 2])) {
        return false;
      }
    }
    return true;
  }

  private static boolean keeps(int[] times, int[] arcs) {
    for (int arc = 0; arc < arcs.length; arc += ARC) {
      if (times[arcs[arc]] + arcs[arc + 2] > times[arcs[arc + 1]]) {
        return false;
      }
    }
    return true;
  }

  /** The arcs in terms of lateness against the floors, which tied events have in common. */
  private List<Long> key(long mark, int[]... arcLists) {
    Events events = windows.events();
    List<Long> key = new ArrayList<>(List.of(mark));
    for (int[] arcs : arcLists) {
      for (int arc = 0; arc < arcs.length; arc += ARC) {
        key.add((long) windows.tiedTo(arcs[arc]));
        key.add((long) windows.tiedTo(arcs[arc + 1]));
        key.add((long) arcs[arc + 2] + events.floor(arcs[arc]) - events.floor(arcs[arc + 1]));
      }
    }
    return key;
  }

  private boolean isNew(int[] literals, int most) {
    List<Integer> key = new ArrayList<>(Arrays.stream(literals).boxed().toList());
    key.add(most);
    return stated.add(key);
  }
}
