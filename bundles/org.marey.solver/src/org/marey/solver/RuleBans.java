package org.marey.solver;

import java.util.List;
import org.marey.solver.engine.Bans;
import org.marey.solver.plugins.Contribution;
import org.marey.solver.plugins.PluginException;
import org.marey.solver.rule.Rule;
import org.marey.solver.snapshot.Corridor;
import org.marey.solver.snapshot.Network;

/** Asks rules about one corridor, within the contract of {@link Rule}. */
public final class RuleBans implements Bans {
  private final Corridor corridor;
  private final List<Contribution<Rule>> contributions;
  private final List<Rule> rules;

  private RuleBans(Corridor corridor, List<Contribution<Rule>> contributions) {
    this.corridor = corridor;
    this.contributions = List.copyOf(contributions);
    rules = contributions.stream().map(Contribution::load).toList();
  }

  /** What any of the rules forbids. A rule that throws becomes a {@link PluginException}. */
  public static Bans of(Corridor corridor, List<Contribution<Rule>> rules) {
    return rules.isEmpty() ? Bans.NONE : new RuleBans(corridor, rules);
  }

  /** As {@link #of(Corridor, List)}. */
  public static Bans of(Network network, List<Contribution<Rule>> rules) {
    return rules.isEmpty() ? Bans.NONE : of(network.corridor().orElseThrow(), rules);
  }

  @Override
  public boolean forbids(int overtaken, int overtaker, int station) {
    if (overtaken == overtaker
        || corridor.station(station).tracks() == 1
        || !corridor.train(overtaken).runsInto(station)
        || !corridor.train(overtaker).runsInto(station)) {
      return false;
    }
    for (int index = 0; index < rules.size(); index++) {
      try {
        if (rules.get(index).forbids(corridor, overtaken, overtaker, station)) {
          return true;
        }
      } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError failure) {
        throw new PluginException(
            contributions.get(index), "failed on " + corridor.title() + ": " + failure, failure);
      }
    }
    return false;
  }
}
