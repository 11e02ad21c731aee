package org.marey.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.marey.solver.plugins.Contribution;
import org.marey.solver.rule.Rule;
import org.marey.solver.snapshot.Corridor;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.NetworkCall;
import org.marey.solver.snapshot.Overtake;

/**
 * How many decisions rules remove. A decision is whether one train overtakes another at a station
 * that both run into over one section, where the tracks and the dwell limits allow it, whatever
 * their times of day.
 */
public final class RuleEffects {
  /** The most overtakes to ask about. Of more, a sample of this size stands for all. */
  private static final long MOST_QUESTIONS = 500_000;

  private final List<Contribution<Rule>> rules;
  private final double share;
  private final double[] removed;
  private double removedByAny;
  private double decisions;

  private record Arrival(int train, int call) {}

  private RuleEffects(List<Network> parts, List<Contribution<Rule>> rules) {
    this.rules = List.copyOf(rules);
    removed = new double[rules.size()];
    List<List<List<Arrival>>> arrivals = parts.stream().map(RuleEffects::arrivals).toList();
    long pairs = arrivals.stream().flatMap(List::stream).mapToLong(RuleEffects::pairs).sum();
    share = Math.min(1, (double) MOST_QUESTIONS / pairs);
    SplittableRandom random = new SplittableRandom(0);
    for (int index = 0; index < parts.size(); index++) {
      RuleBans bans = new RuleBans(parts.get(index), rules);
      for (List<Arrival> alike : arrivals.get(index)) {
        count(parts.get(index), bans, alike, random);
      }
    }
  }

  /**
   * Counts. It takes a fraction of a second on a plan of any size.
   *
   * @throws org.marey.solver.plugins.PluginException if a rule does not load, or throws
   */
  public static RuleEffects of(List<Corridor> corridors, List<Contribution<Rule>> rules) {
    return new RuleEffects(corridors.stream().map(Network::of).toList(), rules);
  }

  /** As {@link #of(List, List)}, for all parts of a network. */
  public static RuleEffects of(Network network, List<Contribution<Rule>> rules) {
    return new RuleEffects(network.parts(), rules);
  }

  /** How many there are without rules. */
  public long decisions() {
    return Math.round(decisions);
  }

  /** How many the rules remove together. Two rules may remove the same one. */
  public long removed() {
    return Math.round(removedByAny);
  }

  /** How many one of the counted rules removes. */
  public long removedBy(Contribution<Rule> rule) {
    return Math.round(removed[rules.indexOf(rule)]);
  }

  /** Whether the plan is so large that the figures come from a sample, the same on every run. */
  public boolean isEstimate() {
    return share < 1;
  }

  private void count(Network network, RuleBans bans, List<Arrival> alike, SplittableRandom random) {
    long pairs = pairs(alike);
    long questions = (long) Math.ceil(share * pairs);
    double weight = (double) pairs / questions;
    for (long question = 0; question < questions; question++) {
      long pair = questions == pairs ? question : random.nextLong(pairs);
      int first = (int) (pair % alike.size());
      Arrival overtaken = alike.get(first);
      Arrival overtaker = alike.get((first + 1 + (int) (pair / alike.size())) % alike.size());
      NetworkCall waits = network.train(overtaken.train()).call(overtaken.call());
      long stand =
          2L * network.station(waits.station()).headway()
              + network.train(overtaker.train()).call(overtaker.call()).limits().minDwell();
      if (waits.limits().maxDwell() >= stand
          && Overtake.isPossible(
              network, overtaken.train(), overtaken.call(), overtaker.train(), overtaker.call())) {
        List<SharedStretch> views =
            bans.views(overtaken.train(), overtaker.train(), waits.station());
        boolean forbidden = false;
        for (int rule = 0; rule < removed.length; rule++) {
          if (bans.forbids(rule, views)) {
            removed[rule] += weight;
            forbidden = true;
          }
        }
        decisions += weight;
        removedByAny += forbidden ? weight : 0;
      }
    }
  }

  private static long pairs(List<Arrival> alike) {
    return (long) alike.size() * (alike.size() - 1);
  }

  /** For each end of a section, the arrivals there; none at a station with one track. */
  private static List<List<Arrival>> arrivals(Network network) {
    Map<Integer, List<Arrival>> byEnd = new TreeMap<>();
    for (int train = 0; train < network.trains().size(); train++) {
      for (int place = 1; place <= network.train(train).lastCall(); place++) {
        NetworkCall call = network.train(train).call(place);
        if (network.station(call.station()).lastTrack() > 1) {
          int end = network.section(call.section()).to() == call.station() ? 0 : 1;
          byEnd
              .computeIfAbsent(2 * call.section() + end, any -> new ArrayList<>())
              .add(new Arrival(train, place));
        }
      }
    }
    return List.copyOf(byEnd.values());
  }
}
