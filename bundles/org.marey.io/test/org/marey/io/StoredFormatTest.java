package org.marey.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.marey.model.Line;
import org.marey.model.MareyPackage;
import org.marey.model.Plan;
import org.marey.model.Station;
import org.marey.model.trains.PlannedCall;
import org.marey.model.trains.PlannedTrain;
import org.marey.model.trains.Trains;

/** What users stored opens, whole, in every later release. */
class StoredFormatTest {
  @TempDir Path temp;

  /** A feature that is added to the model needs a new stored file beside this one. */
  @Test
  void theStoredFileUsesEveryFeature() throws Exception {
    Plan plan = Fixtures.everyFeature();
    Set<EStructuralFeature> unused = new HashSet<>();
    for (Object type : MareyPackage.eINSTANCE.getEClassifiers()) {
      if (type instanceof EClass known) {
        unused.addAll(known.getEStructuralFeatures());
      }
    }
    List<EObject> elements = new ArrayList<>(List.of(plan));
    plan.eAllContents().forEachRemaining(elements::add);
    for (EObject element : elements) {
      element.eClass().getEAllStructuralFeatures().stream()
          .filter(element::eIsSet)
          .forEach(unused::remove);
    }
    assertEquals(Set.of(), unused);
  }

  @Test
  void itKeepsItsMeaning() throws Exception {
    Plan plan = Fixtures.everyFeature();
    assertEquals("=Two lines; \"quoted\",\n  and a second line.\n", plan.getNotes());
    assertEquals(
        List.of("<b>", "-A, \"B\"; C", "'@_x0041_ 🚆"),
        plan.getLines().get(1).getStations().stream().map(Station::getName).toList());
    Line line = plan.getLines().get(0);
    List<PlannedTrain> trains = Trains.of(line);
    assertEquals(
        List.of("高铁 1", "قطار ۲", "S-01", "S-03", "S-04"),
        trains.stream().map(PlannedTrain::name).toList());
    assertEquals(List.of(5, 1, 2, 4, 2), trains.stream().map(PlannedTrain::weight).toList());
    assertEquals(
        new PlannedCall(line.getStations().get(3), 0, 0, 60, 300, 21_900, 21_900),
        trains.get(0).calls().get(0));
    assertEquals(
        new PlannedCall(line.getStations().get(2), 260, 380, 120, 900, null, null),
        trains.get(3).calls().get(2));
    assertEquals(-72, plan.getTimetables().get(0).getRuns().get(1).getTimes().get(0).getArrival());
  }

  @Test
  void savingItAgainLosesNoLine() throws Exception {
    Path saved = temp.resolve("plan.marey");
    PlanFiles.write(Fixtures.everyFeature(), saved);
    assertEquals(
        Files.readString(Fixtures.FORMAT_1.resolve("plan.marey")), Files.readString(saved));
  }

  @ParameterizedTest
  @ValueSource(strings = {"tables", "plan.xlsx"})
  void itsOtherFormsHoldTheSamePlan(String name) throws Exception {
    Fixtures.assertSamePlan(
        Fixtures.everyFeature(), PlanFiles.read(Fixtures.FORMAT_1.resolve(name)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"coast-line.marey", "first-overtake.marey", "valley-metro"})
  void theExamplesOpen(String name) throws Exception {
    Plan plan = PlanFiles.read(Fixtures.CHECKOUT.resolve("examples").resolve(name));
    assertTrue(Trains.of(plan.getLines().get(0)).size() > 1);
  }
}
