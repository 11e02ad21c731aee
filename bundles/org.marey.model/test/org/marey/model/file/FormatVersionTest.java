package org.marey.model.file;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.junit.jupiter.api.Test;
import org.marey.model.MareyPackage.Literals;
import org.marey.model.Plan;
import org.marey.model.network.NetworkUse;

class FormatVersionTest {
  /** How many features each class had in format 1. Later ones follow them. */
  private static final Map<EClass, Integer> FIRST_FEATURES =
      Map.of(
          Literals.STATION,
          6,
          Literals.PATTERN_CALL,
          5,
          Literals.TRAIN_CALL,
          8,
          Literals.SERIES,
          4,
          Literals.TIMETABLE,
          8);

  private static final String PLAN =
      """
      <marey:plan xmlns:marey="urn:marey:plan" formatVersion="2">
        <line name="L">
          <station name="A"/><station name="B"/>
          <pattern name="P"><call station="A"/><call station="B"/></pattern>
          <train name="T" pattern="P"><call station="A"/></train>
          <series name="S" pattern="P"><exception number="1"><call station="B"/></exception></series>
        </line>
        <timetable name="T"><run line="L" train="T"><at station="A"/><at station="B"/></run></timetable>
      </marey:plan>
      """;

  /** The first release refuses an attribute that it does not know, even one without effect. */
  @Test
  void everyNewAttributeOnItsOwnNeedsTheSecondFormat() throws IOException {
    Plan plan = plan();
    int tried = 0;
    for (EObject element : (Iterable<EObject>) plan::eAllContents) {
      List<EStructuralFeature> features = element.eClass().getEStructuralFeatures();
      for (EStructuralFeature feature :
          features.subList(
              FIRST_FEATURES.getOrDefault(element.eClass(), features.size()), features.size())) {
        if (feature instanceof EAttribute attribute) {
          assertEquals(1, FormatVersion.of(plan));
          element.eSet(attribute, leastChange(attribute));
          assertEquals(2, FormatVersion.of(plan), attribute.getName());
          element.eUnset(attribute);
          tried++;
        }
      }
    }
    assertEquals(31, tried);
  }

  @Test
  void soDoesATimetableThatReturnsToAStation() throws IOException {
    Plan plan = plan();
    plan.getTimetables().get(0).getRuns().get(0).getTimes().get(1).setStation("A");
    assertEquals(2, FormatVersion.of(plan));
    assertEquals(Optional.empty(), NetworkUse.of(plan));
  }

  private static Object leastChange(EAttribute attribute) {
    if (attribute.getEType() instanceof EEnum choice) {
      return choice.getEEnumLiteral(1).getInstance();
    }
    return switch (attribute.getEType().getName()) {
      case "TrackList" -> List.of();
      case "EBoolean" -> true;
      case "EString" -> "text";
      case "EIntegerObject" -> 0;
      default -> 2;
    };
  }

  private static Plan plan() throws IOException {
    PlanResource resource = new PlanResource(URI.createURI("plan.marey"));
    resource.load(new ByteArrayInputStream(PLAN.getBytes(StandardCharsets.UTF_8)), null);
    return (Plan) resource.getContents().get(0);
  }
}
