package org.marey.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.marey.solver.engine.Bans;
import org.marey.solver.plugins.Contribution;
import org.marey.solver.rule.Rule;
import org.marey.solver.snapshot.Corridor;
import org.marey.solver.snapshot.CorridorTrain;

/**
 * How many decisions rules remove. A decision is whether one train overtakes another at a station
 * that both run into, where the tracks and the dwell limits allow it, whatever their times of day.
 */
public final class RuleEffects {
  /** The most overtakes to ask about. Of more, a sample of this size stands for all. */
  private static final long MOST_QUESTIONS = 500_000;

  private final List<Contribution<Rule>> rules;
  private final double share;
  private final double[] removed;
  private double removedByAny;
  private double decisions;

  private RuleEffects(List<Corridor> corridors, List<Contribution<Rule>> rules) {
    this.rules = List.copyOf(rules);
    removed = new double[rules.size()];
    List<List<List<Integer>>> arrivals = corridors.stream().map(RuleEffects::arrivals).toList();
    long pairs = arrivals.stream().flatMap(List::stream).mapToLong(RuleEffects::pairs).sum();
    share = Math.min(1, (double) MOST_QUESTIONS / pairs);
    SplittableRandom random = new SplittableRandom(0);
    for (int index = 0; index < corridors.size(); index++) {
      Corridor corridor = corridors.get(index);
      List<Bans> bans = rules.stream().map(rule -> RuleBans.of(corridor, List.of(rule))).toList();
      for (int station = 0; station < corridor.stations().size(); station++) {
        count(corridor, bans, station, arrivals.get(index).get(station), random);
      }
    }
  }

  /**
   * Counts. It takes a fraction of a second on a plan of any size.
   *
   * @throws org.marey.solver.plugins.PluginException if a rule does not load, or throws
   */
  public static RuleEffects of(List<Corridor> corridors, List<Contribution<Rule>> rules) {
    return new RuleEffects(corridors, rules);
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

  private void count(
      Corridor corridor,
      List<Bans> bans,
      int station,
      List<Integer> trains,
      SplittableRandom random) {
    long pairs = pairs(trains);
    long questions = (long) Math.ceil(share * pairs);
    double weight = (double) pairs / questions;
    for (long question = 0; question < questions; question++) {
      long pair = questions == pairs ? question : random.nextLong(pairs);
      int first = (int) (pair % trains.size());
      int overtaken = trains.get(first);
      int overtaker = trains.get((first + 1 + (int) (pair / trains.size())) % trains.size());
      long stand =
          2L * corridor.station(station).headway()
              + corridor.train(overtaker).call(station).minDwell();
      if (corridor.train(overtaken).call(station).maxDwell() >= stand) {
        boolean forbidden = false;
        for (int rule = 0; rule < removed.length; rule++) {
          if (bans.get(rule).forbids(overtaken, overtaker, station)) {
            removed[rule] += weight;
            forbidden = true;
          }
        }
        decisions += weight;
        removedByAny += forbidden ? weight : 0;
      }
    }
  }

  private static long pairs(List<Integer> trains) {
    return (long) trains.size() * (trains.size() - 1);
  }

  /** For each station, the trains that run into it; none where it has one track. */
  private static List<List<Integer>> arrivals(Corridor corridor) {
    List<List<Integer>> arrivals = new ArrayList<>();
    corridor.stations().forEach(station -> arrivals.add(new ArrayList<>()));
    for (int index = 0; index < corridor.trains().size(); index++) {
      CorridorTrain train = corridor.train(index);
      for (int station = train.firstStation() + 1; train.visits(station); station++) {
        if (corridor.station(station).tracks() > 1) {
          arrivals.get(station).add(index);
        }
      }
    }
    return arrivals;
  }
}
