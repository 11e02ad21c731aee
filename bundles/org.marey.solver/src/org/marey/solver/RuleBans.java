package org.marey.solver;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.marey.solver.engine.Bans;
import org.marey.solver.plugins.Contribution;
import org.marey.solver.plugins.PluginException;
import org.marey.solver.rule.Rule;
import org.marey.solver.snapshot.Corridor;
import org.marey.solver.snapshot.Network;

/** Asks rules about one corridor or network, within the contract of {@link Rule}. */
public final class RuleBans implements Bans {
  /** At this many, the answers for a network are dropped. */
  private static final int MOST_KEPT = 500_000;

  private final Network network;
  private final Corridor corridor;
  private final List<Contribution<Rule>> contributions;
  private final List<Rule> rules;
  private final Map<Long, Boolean> answers = new ConcurrentHashMap<>();

  RuleBans(Network network, List<Contribution<Rule>> contributions) {
    this.network = network;
    this.contributions = List.copyOf(contributions);
    corridor = network.corridor().orElse(null);
    rules = contributions.stream().map(Contribution::load).toList();
  }

  /** What any of the rules forbids. A rule that throws becomes a {@link PluginException}. */
  public static Bans of(Corridor corridor, List<Contribution<Rule>> rules) {
    return rules.isEmpty() ? Bans.NONE : new RuleBans(Network.of(corridor), rules);
  }

  /**
   * As {@link #of(Corridor, List)}. Where the network is no corridor, a rule is shown the two
   * trains on their common stretch. What it forbids at one visit to a station holds for all.
   */
  public static Bans of(Network network, List<Contribution<Rule>> rules) {
    return rules.isEmpty() ? Bans.NONE : new RuleBans(network, rules);
  }

  @Override
  public boolean forbids(int overtaken, int overtaker, int station) {
    if (corridor != null) {
      return anyForbids(views(overtaken, overtaker, station));
    }
    long pair = (long) overtaken * network.trains().size() + overtaker;
    Long key = pair * network.stations().size() + station;
    Boolean answer = answers.get(key);
    if (answer == null) {
      answer = anyForbids(views(overtaken, overtaker, station));
      if (answers.size() >= MOST_KEPT) {
        answers.clear();
      }
      answers.put(key, answer);
    }
    return answer;
  }

  /** What to ask a rule about. There is nothing where no overtake is possible. */
  List<SharedStretch> views(int overtaken, int overtaker, int station) {
    if (overtaken == overtaker || network.station(station).lastTrack() == 1) {
      return List.of();
    }
    if (corridor == null) {
      return SharedStretch.around(network, overtaken, overtaker, station);
    }
    return corridor.train(overtaken).runsInto(station)
            && corridor.train(overtaker).runsInto(station)
        ? List.of(new SharedStretch(corridor, overtaken, overtaker, station))
        : List.of();
  }

  /** Whether the rule with this index forbids any of them. */
  boolean forbids(int rule, List<SharedStretch> views) {
    try {
      for (SharedStretch view : views) {
        if (rules
            .get(rule)
            .forbids(view.corridor(), view.overtaken(), view.overtaker(), view.station())) {
          return true;
        }
      }
      return false;
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError failure) {
      throw new PluginException(
          contributions.get(rule), "failed on " + network.title() + ": " + failure, failure);
    }
  }

  private boolean anyForbids(List<SharedStretch> views) {
    for (int rule = 0; rule < rules.size(); rule++) {
      if (forbids(rule, views)) {
        return true;
      }
    }
    return false;
  }
}
