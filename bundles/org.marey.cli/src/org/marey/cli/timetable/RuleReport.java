package org.marey.cli.timetable;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.PrintWriter;
import java.util.List;
import org.marey.base.text.Wording;
import org.marey.cli.support.TextTable;
import org.marey.solver.RuleEffects;
import org.marey.solver.plugins.Contribution;
import org.marey.solver.rule.Rule;
import org.marey.solver.snapshot.Network;

/** Reports how many of the possible overtakes each chosen rule has removed. */
record RuleReport(Network network, List<Contribution<Rule>> rules) {
  /** Prints nothing without rules. */
  void print(PrintWriter out) {
    if (rules.isEmpty()) {
      return;
    }
    RuleEffects effects = RuleEffects.of(network, rules);
    TextTable table = new TextTable("Rule", "Removed", "Kind", "Name").alignRight(1);
    for (Contribution<Rule> rule : rules) {
      table.row(
          rule.id(), effects.removedBy(rule), isExact(rule) ? "exact" : "heuristic", rule.name());
    }
    out.println();
    out.println(
        "The rules removed "
            + (effects.isEstimate() ? "about " : "")
            + effects.removed()
            + " of "
            + Wording.count(effects.decisions(), "decision")
            + " to overtake");
    table.print(out);
  }

  /** Null without rules. */
  JsonObject toJson() {
    if (rules.isEmpty()) {
      return null;
    }
    RuleEffects effects = RuleEffects.of(network, rules);
    JsonArray each = new JsonArray();
    for (Contribution<Rule> rule : rules) {
      JsonObject entry = new JsonObject();
      entry.addProperty("id", rule.id());
      entry.addProperty("exact", isExact(rule));
      entry.addProperty("removed", effects.removedBy(rule));
      each.add(entry);
    }
    JsonObject answer = new JsonObject();
    answer.addProperty("decisions", effects.decisions());
    answer.addProperty("removed", effects.removed());
    answer.addProperty("estimated", effects.isEstimate());
    answer.add("each", each);
    return answer;
  }

  /** A rule's proof that it loses nothing holds for corridors alone. */
  private boolean isExact(Contribution<Rule> rule) {
    return rule.isExact() && network.parts().stream().allMatch(part -> part.corridor().isPresent());
  }
}
