package org.marey.solver.plugins;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.runtime.ContributorFactorySimple;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.marey.solver.RuleBans;
import org.marey.solver.SolveOptions;
import org.marey.solver.Solver;
import org.marey.solver.engine.Bans;
import org.marey.solver.engine.Engine;
import org.marey.solver.engine.EngineResult;
import org.marey.solver.rule.Rule;
import org.marey.solver.snapshot.Call;
import org.marey.solver.snapshot.Corridor;
import org.marey.solver.snapshot.CorridorStation;
import org.marey.solver.snapshot.CorridorTrain;
import org.marey.solver.snapshot.Direction;
import org.marey.solver.snapshot.Schedule;

class BrokenPluginsTest {
  private static final String HERE = BrokenPluginsTest.class.getName() + "$";
  private static final Call CALL = new Call(60, 90, 30, 600, 0, Call.NO_LATEST);
  private static final CorridorStation STATION = new CorridorStation("S", 2, 60);
  private static final Corridor TWINS =
      new Corridor(
          "Line",
          Direction.FORWARD,
          List.of(STATION, STATION),
          List.of(
              new CorridorTrain("A", 1, 0, List.of(CALL, CALL)),
              new CorridorTrain("B", 1, 0, List.of(CALL, CALL))),
          false);

  private final IExtensionRegistry registry = RegistryFactory.createRegistry(null, null, null);

  /** Keeps the first train from being overtaken. */
  public static final class Sound implements Rule {
    @Override
    public boolean forbids(Corridor corridor, int overtaken, int overtaker, int station) {
      return overtaken == 0;
    }
  }

  /** Loads, and fails when asked. */
  public static final class Throwing implements Rule {
    @Override
    public boolean forbids(Corridor corridor, int overtaken, int overtaker, int station) {
      throw new IllegalStateException("out of order");
    }
  }

  @BeforeEach
  void declareThePoint() {
    contribute("org.marey.solver", "<extension-point id='rules' name='Rules'/>");
  }

  @AfterEach
  void stopTheRegistry() {
    registry.stop(null);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "class='@Sound' | gives no id",
        "id='a,b' class='@Sound' | only letters",
        "id='All' class='@Sound' | a word of the option",
        "id='mine' | gives no class",
        "id='mine' class='org.example.Absent' | org.example.Absent",
        "id='mine' class='java.lang.Object' | does not implement org.marey.solver.rule.Rule"
      })
  void aBadDeclarationIsListedAndSaysWhy(String attributes, String cause) {
    rule("org.example", attributes);
    assertFault(rules().get(0)::load, "of bundle org.example did not load", cause);
  }

  @Test
  void aTakenIdStaysWithItsOwner() {
    rule("com.example", "id='MINE' class='@Throwing'");
    rule("org.marey.rules", "id='mine' class='@Sound'");
    assertTrue(rules().get(0).load() instanceof Sound);
    assertFault(rules().get(1)::load, "com.example", "org.marey.rules already has that id");
  }

  @Test
  void allRulesSurviveBrokenOnesWhichAreNamedOnce() {
    rule("org.example.a", "id='absent' class='org.example.Absent'");
    rule("org.example.b", "id='broken' class='@Throwing'");
    rule("org.example.c", "id='sound' class='@Sound' exact='true'");
    List<PluginException> reports = new ArrayList<>();
    List<Contribution<Rule>> working = GuardedRule.all(rules(), reports::add);
    Bans bans = RuleBans.of(TWINS, working);
    assertTrue(bans.forbids(0, 1, 1));
    assertFalse(bans.forbids(1, 0, 1));
    assertTrue(working.get(1).isExact());
    assertEquals(2, reports.size());
    assertTrue(reports.get(0).getMessage().contains("absent of bundle org.example.a"));
    assertTrue(reports.get(1).getMessage().contains("broken of bundle org.example.b"));
  }

  @Test
  void aChosenRuleThatThrowsIsNamed() {
    rule("org.example", "id='broken' class='@Throwing'");
    assertFault(
        () -> RuleBans.of(TWINS, rules()).forbids(0, 1, 1),
        "rule broken of bundle org.example",
        "out of order");
  }

  @Test
  void anEngineThatThrowsOrReturnsAnInvalidTimetableIsNamed() {
    assertFault(
        solving(
            (task, monitor) -> {
              throw new NoClassDefFoundError("org/example/Gone");
            }),
        "engine suspect",
        "org/example/Gone");
    assertFault(
        solving((task, monitor) -> EngineResult.found(Schedule.alone(TWINS), 0, 0)),
        "engine suspect",
        "invalid timetable");
  }

  private static Executable solving(Engine engine) {
    return () ->
        Solver.solve(List.of(TWINS), new SolveOptions(Contribution.engine("suspect", engine)));
  }

  private static void assertFault(Executable use, String culprit, String cause) {
    String message = assertThrows(PluginException.class, use).getMessage();
    assertTrue(message.contains(culprit) && message.contains(cause), message);
  }

  private List<Contribution<Rule>> rules() {
    return Declarations.read(registry, "rule", Rule.class);
  }

  private void rule(String bundle, String attributes) {
    contribute(
        bundle,
        "<extension point='org.marey.solver.rules'><rule "
            + attributes.replace("@", HERE)
            + "/></extension>");
  }

  private void contribute(String bundle, String xml) {
    byte[] text = ("<plugin>" + xml + "</plugin>").getBytes(StandardCharsets.UTF_8);
    registry.addContribution(
        new ByteArrayInputStream(text),
        ContributorFactorySimple.createContributor(bundle),
        false,
        bundle,
        null,
        null);
  }
}
