package org.marey.solver.plugins;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.marey.solver.rule.Rule;
import org.marey.solver.snapshot.Corridor;

/** A rule whose failure does not end the solve. */
final class GuardedRule implements Rule {
  private final Contribution<Rule> contribution;
  private final Rule rule;
  private final Consumer<PluginException> broken;
  private final AtomicBoolean reported = new AtomicBoolean();

  private GuardedRule(Contribution<Rule> contribution, Consumer<PluginException> broken) {
    this.contribution = contribution;
    this.broken = broken;
    rule = contribution.load();
  }

  static List<Contribution<Rule>> all(
      List<Contribution<Rule>> rules, Consumer<PluginException> broken) {
    List<Contribution<Rule>> working = new ArrayList<>();
    for (Contribution<Rule> rule : rules) {
      try {
        Rule guarded = new GuardedRule(rule, broken);
        Map<String, String> attributes =
            Map.of(
                "id", rule.id(),
                "name", rule.name(),
                "description", rule.description(),
                "exact", Boolean.toString(rule.isExact()));
        working.add(new Contribution<>(rule.kind(), rule.bundle(), attributes, () -> guarded));
      } catch (PluginException failure) {
        broken.accept(failure);
      }
    }
    return working;
  }

  /** It goes on asking after a failure: an engine relies on getting the same answer each time. */
  @Override
  public boolean forbids(Corridor corridor, int overtaken, int overtaker, int station) {
    try {
      return rule.forbids(corridor, overtaken, overtaker, station);
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError failure) {
      if (!reported.getAndSet(true)) {
        broken.accept(
            new PluginException(
                contribution, "failed on " + corridor.title() + ": " + failure, failure));
      }
      return false;
    }
  }
}
