package org.marey.io;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.marey.model.Line;
import org.marey.model.Plan;
import org.marey.model.Timetable;

class RoundTripTest {
  @TempDir Path temp;

  /** Each plan is written over the last, so a table that was left behind would show. */
  @ParameterizedTest
  @CsvSource({"plan.marey, 200", "plan, 240", "plan.xlsx, 20"})
  void everyFormGivesRandomPlansBack(String name, int count) {
    Path file = temp.resolve(name);
    for (int seed = 0; seed < count * Integer.getInteger("marey.effort", 1); seed++) {
      Plan plan = random(seed);
      assertAll(
          "seed " + seed,
          () -> {
            PlanFiles.write(plan, file);
            Fixtures.assertSamePlan(plan, PlanFiles.read(file));
          });
    }
  }

  /** Both sides then count as edited, so the plan is made from its patterns and series. */
  @Test
  void tablesWithoutTheirChecksumsAgreeWithEachOther() throws Exception {
    Path folder = temp.resolve("plan");
    for (int seed = 0; seed < 120 * Integer.getInteger("marey.effort", 1); seed++) {
      Plan plan = random(seed);
      PlanFiles.write(plan, folder);
      Fixtures.edit(folder.resolve("marey-plan.csv"), text -> text.replaceAll("checksum,.*\n", ""));
      Fixtures.assertSamePlan(plan, PlanFiles.read(folder));
    }
  }

  @Test
  void aTimetableComesBackFromItsTableWithNoFormulaInIt() throws Exception {
    Plan plan = Fixtures.everyFeature();
    Timetable solved = plan.getTimetables().get(2);
    Path file = temp.resolve("solved.csv");
    TimetableTables.write(solved, file);
    assertTrue(EcoreUtil.equals(solved.getRuns(), TimetableTables.read(file, plan).getRuns()));
    String text = Files.readString(file);
    assertTrue(text.startsWith("line,train,station,arrival,departure,track\n"));
    assertTrue(text.contains("\n'=1+1,007,<b>,-00:01:12,00:00:00,1\n"), text);
    assertFalse(text.matches("(?s).*[,\n]\"?[=+@].*"));
  }

  @Test
  void aDraftWithErrorsIsSavedAndOpensAsADraft() throws Exception {
    Plan plan = Fixtures.everyFeature();
    Line line = plan.getLines().get(0);
    line.getStations().get(2).setName(line.getStations().get(1).getName());
    line.getStations().get(3).setName(null);
    line.getTrains().get(1).setPattern(null);
    Path file = temp.resolve("draft.marey");
    PlanFiles.write(plan, file);
    Fixtures.assertSamePlan(plan, PlanFiles.readDraft(file));
    assertEquals(3, Fixtures.refusal(file).size());
    assertNull(plan.eResource());
  }

  /** Plain plans and networks take turns. */
  private static Plan random(int seed) {
    RandomPlans plans = new RandomPlans(seed / 2);
    return seed % 2 == 0 ? plans.plan() : plans.network();
  }
}
