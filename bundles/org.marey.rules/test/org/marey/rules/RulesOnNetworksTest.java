package org.marey.rules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.marey.solver.RuleBans;
import org.marey.solver.RuleEffects;
import org.marey.solver.engine.Bans;
import org.marey.solver.plugins.Contribution;
import org.marey.solver.rule.Rule;
import org.marey.solver.snapshot.Call;
import org.marey.solver.snapshot.Corridor;
import org.marey.solver.snapshot.CorridorStation;
import org.marey.solver.snapshot.Link;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.NetworkCall;
import org.marey.solver.snapshot.NetworkStation;
import org.marey.solver.snapshot.NetworkTrain;
import org.marey.solver.snapshot.Section;
import org.marey.testkit.RandomCorridors;

class RulesOnNetworksTest {
  private static final List<Contribution<Rule>> PUBLISHED =
      List.of(
          Contribution.rule("23", false, new PublishedRules.TooFarBehind()),
          Contribution.rule("33", false, new PublishedRules.CloseToShortStop()),
          Contribution.rule("35", false, new PublishedRules.DistantAndAwaited()));

  @Test
  void aLinkDoesNotChangeWhatThePublishedRulesForbid() {
    long removed = 0;
    for (int seed = 0; seed < 50; seed++) {
      Corridor corridor = RandomCorridors.of(seed, 5, 5);
      Network plain = Network.of(corridor);
      Link link = new Link(Link.Kind.CONNECTION, 0, 0, 1, 0, 0, Link.NO_MAX);
      Network linked = plain.withTrains(plain.trains(), List.of(link));
      Bans expected = RuleBans.of(corridor, PUBLISHED);
      Bans bans = RuleBans.of(linked, PUBLISHED);
      for (int question = 0; question < 125; question++) {
        int one = question / 25;
        int other = question / 5 % 5;
        int station = question % 5;
        assertEquals(expected.forbids(one, other, station), bans.forbids(one, other, station));
      }
      RuleEffects alone = RuleEffects.of(List.of(corridor), PUBLISHED);
      RuleEffects effects = RuleEffects.of(linked, PUBLISHED);
      assertEquals(alone.decisions(), effects.decisions());
      assertEquals(alone.removed(), effects.removed());
      removed += effects.removed();
    }
    assertTrue(removed > 0);
  }

  @Test
  void aRuleIsAskedOnceAndSeesTheCommonStretch() {
    List<Corridor> seen = new ArrayList<>();
    Rule rule =
        (corridor, overtaken, overtaker, station) -> {
          seen.add(corridor);
          return corridor.train(overtaken).name().equals("short")
              && corridor.station(station).name().equals("C");
        };
    Bans bans = RuleBans.of(singleTrack(), List.of(Contribution.rule("spy", false, rule)));
    assertTrue(bans.forbids(1, 0, 2));
    assertTrue(bans.forbids(1, 0, 2));
    assertEquals(1, seen.size());
    Corridor view = seen.get(0);
    assertEquals(
        List.of("B", "C", "D"), view.stations().stream().map(CorridorStation::name).toList());
    assertEquals(2, view.station(1).tracks());
    assertEquals(1070, view.train(0).requestedDeparture());
    assertFalse(bans.forbids(1, 0, 1), "the short train starts there");
    assertFalse(bans.forbids(1, 2, 2), "they come from opposite sides");
    assertEquals(1, seen.size());
    assertFalse(bans.forbids(0, 1, 2));
  }

  private static Network singleTrack() {
    List<NetworkStation> stations = new ArrayList<>();
    List<Section> sections = new ArrayList<>();
    for (String name : List.of("A", "B", "C", "D", "E")) {
      if (!stations.isEmpty()) {
        int to = stations.size();
        sections.add(new Section("L", to - 1, to, true, false, false, false));
      }
      stations.add(new NetworkStation("L", name, 0, 2, 30, 30));
    }
    List<NetworkTrain> trains =
        List.of(train("long", 0, 4), train("short", 1, 3), train("back", 4, 0));
    return new Network(stations, sections, trains, List.of(), List.of(), false);
  }

  private static NetworkTrain train(String name, int from, int to) {
    List<NetworkCall> calls = new ArrayList<>();
    Call limits = new Call(60, 90, 10, 600, 1000, Call.NO_LATEST);
    calls.add(new NetworkCall(from, NetworkCall.NO_SECTION, limits));
    int step = Integer.signum(to - from);
    for (int station = from; station != to; station += step) {
      calls.add(new NetworkCall(station + step, Math.min(station, station + step), limits));
    }
    return new NetworkTrain("L", name, 1, calls);
  }
}
