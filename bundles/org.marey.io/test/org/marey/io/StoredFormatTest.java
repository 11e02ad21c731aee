package org.marey.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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

  /** A feature that is added to the model needs a new stored file beside these. */
  @Test
  void theStoredFilesUseEveryFeature() throws Exception {
    Set<EStructuralFeature> unused = new HashSet<>();
    for (Object type : MareyPackage.eINSTANCE.getEClassifiers()) {
      if (type instanceof EClass known) {
        unused.addAll(known.getEStructuralFeatures());
      }
    }
    List<EObject> elements = new ArrayList<>();
    Plan variant = PlanFiles.read(Fixtures.FORMAT_1.resolveSibling("format-2/variant.marey"));
    for (Plan plan : List.of(Fixtures.everyFeature(), Fixtures.network(), variant)) {
      elements.add(plan);
      plan.eAllContents().forEachRemaining(elements::add);
    }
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
  void theNetworkKeepsItsMeaning() throws Exception {
    Plan plan = Fixtures.network();
    List<Station> main = plan.getLines().get(0).getStations();
    Station mill = plan.getLines().get(1).getStations().get(1);
    assertEquals(
        List.of(
            new PlannedCall(main.get(0), 0, 0, 0, 600, 25_200, null),
            new PlannedCall(main.get(1), 100, 200, 0, 600, null, null, List.of(), 0, 40),
            new PlannedCall(mill, 110, 210, 0, 600, null, null),
            new PlannedCall(main.get(1), 120, 220, 0, 600, null, null, List.of(), 0, 5)),
        Trains.of(plan.getLines().get(0)).get(0).calls());
    assertEquals(
        List.of(
            "connection S-02 T 90 900",
            "turn S-01 U-01 60 null",
            "turn S-05 U-03 60 null",
            "interval S-04 U-03 -60 null",
            "interval S-01 S-02 1770 1830",
            "interval S-02 S-04 3570 3630",
            "interval S-04 S-05 1770 1830"),
        Fixtures.links(plan));
  }

  @ParameterizedTest
  @CsvSource({"format-1, tables-with-checksums", "format-2, tables"})
  void savingAgainChangesNoLine(String format, String folder) throws Exception {
    Path stored = Fixtures.FORMAT_1.resolveSibling(format);
    Plan plan = PlanFiles.read(stored.resolve("plan.marey"));
    Path saved = temp.resolve("plan.marey");
    PlanFiles.write(plan, saved);
    assertEquals(Files.readString(stored.resolve("plan.marey")), Files.readString(saved));
    PlanFiles.write(plan, temp.resolve("tables"));
    try (Stream<Path> tables = Files.list(stored.resolve(folder))) {
      for (Path table : tables.toList()) {
        assertEquals(
            Files.readString(table),
            Files.readString(temp.resolve("tables").resolve(table.getFileName())));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"tables", "plan.xlsx"})
  void itsOtherFormsHoldTheSamePlan(String name) throws Exception {
    Fixtures.assertSamePlan(
        Fixtures.everyFeature(), PlanFiles.read(Fixtures.FORMAT_1.resolve(name)));
    Fixtures.assertSamePlan(Fixtures.network(), PlanFiles.read(Fixtures.FORMAT_2.resolve(name)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"coast-line.marey", "first-overtake.marey", "valley-metro", "willow-vale"})
  void theExamplesOpen(String name) throws Exception {
    Plan plan = PlanFiles.read(Fixtures.CHECKOUT.resolve("examples").resolve(name));
    assertTrue(Trains.of(plan.getLines().get(0)).size() > 1);
  }
}
