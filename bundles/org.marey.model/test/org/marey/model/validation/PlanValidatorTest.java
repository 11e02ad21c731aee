package org.marey.model.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.marey.model.MareyPackage;
import org.marey.model.Plan;
import org.marey.model.file.PlanResource;

class PlanValidatorTest {
  private static final String PLAN =
      """
      <marey:plan xmlns:marey="urn:marey:plan" formatVersion="1">
        <line name="Coast">
          <station name="A" tracks="2" headway="90"/>
          <station name="B" latitude="50"/>
          <station name="C"/>
          <station name="D"/>
          <pattern name="P" colour="#112233">
            <call station="A" minDwell="30" maxDwell="60"/>
            <call station="B" minRun="100" maxRun="200"/>
            <call station="C" minRun="110" maxRun="210"/>
          </pattern>
          <train name="T" pattern="P" weight="3">
            <call station="A" earliestDeparture="06:00:00" latestDeparture="06:10:00"/>
          </train>
          <series name="S" pattern="P" first="07:00:00" last="09:00:00" interval="1800">
            <exception number="2"><call station="C" maxRun="150"/></exception>
          </series>
        </line>
        <timetable name="Old">
          <run line="Gone" train="X"><at station="Z" arrival="-00:01:00" departure="00:00:00"/></run>
        </timetable>
      </marey:plan>
      """;

  @Test
  void aSoundPlanHasNoProblems() throws IOException {
    assertEquals(List.of(), PlanValidator.problems(plan(PLAN)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          tracks="2" | tracks="0" | Line Coast, station A: the number of tracks is 0, but must be from 1 to 99
          headway="90" | headway="0" | Line Coast, station A: the headway is 0 s, but must be from 1 s to 1000 h
          latitude="50" | latitude="NaN" | Line Coast, station B: the latitude is NaN, but must be from -90 to 90
          name="D" | name="B" | Line Coast, station B: duplicate name: another station is named B
          name="D" | name="D " | Line Coast, station D : the name of the station begins or ends with a space
          "#112233" | "blue" | Line Coast, pattern P: the colour is blue, but must be written as #RRGGBB
          minRun="100" | minRun="201" | Line Coast, pattern P, at B: the minimum running time (201 s) is above the maximum (200 s)
          <call station="B" minRun="100" maxRun="200"/> | <!----> | Line Coast, pattern P, at C: it skips B between A and C; list every station, with dwells of 0 and 0 for a pass
          </pattern> | <call station="C"/></pattern> | Line Coast, pattern P, at C: it calls at C twice in a row
          weight="3" | weight="0" | Line Coast, train T: the weight is 0, but must be from 1 to 10000
          name="T" pattern="P" | name="T" | Line Coast, train T: it has no pattern of this line
          name="T" | name="S-05" | Line Coast, series S: duplicate name: another train is named S-05
          "06:10:00" | "1000:00:01" | Line Coast, train T, at A: the latest departure is 1000:00:01, but must be from 00:00:00 to 1000:00:00
          maxRun="150" | maxRun="109" | Line Coast, train S-02, at C: the minimum running time (110 s) is above the maximum (109 s)
          "C" maxRun="150" | "D" | Line Coast, train S-02, at D: it has a window or limit at a station where its pattern does not run
          "09:00:00" interval="1800" | "900:00:00" interval="1" | The plan has 3214802 trains; the limit is 100000
          arrival="-00:01:00" | track="1" | Timetable Old, train X, at Z: it needs an arrival and a departure
          """)
  void eachErrorSaysWhereAndWhy(String sound, String faulty, String message) throws IOException {
    assertEquals(
        List.of(message),
        PlanValidator.errors(plan(PLAN.replace(sound, faulty))).stream()
            .map(Problem::message)
            .toList());
  }

  @Test
  void clashingWindowsAndMissingTrainsOnlyWarn() throws IOException {
    Plan plan = plan(PLAN.replace("06:10:00", "05:00:00"));
    assertFalse(PlanValidator.problems(plan).get(0).error());
    assertEquals(List.of(), PlanValidator.errors(plan));
    plan.getLines().get(0).getTrains().clear();
    plan.getLines().get(0).getSeries().clear();
    assertEquals(
        "Line Coast: no train runs on it yet", PlanValidator.problems(plan).get(0).message());
    assertEquals(List.of(), PlanValidator.errors(plan));
  }

  @Test
  void emfGetsDiagnosticsThatPointAtTheFeature() throws IOException {
    Plan plan = plan(PLAN.replace("tracks=\"2\"", "tracks=\"0\""));
    assertFalse(PlanValidator.INSTANCE.validate(plan, null, null));
    Diagnostic diagnostic = Diagnostician.INSTANCE.validate(plan);
    assertEquals(Diagnostic.ERROR, diagnostic.getSeverity());
    assertEquals(1, diagnostic.getChildren().size());
    assertEquals(
        List.of(plan.getLines().get(0).getStations().get(0), MareyPackage.Literals.STATION__TRACKS),
        diagnostic.getChildren().get(0).getData());
  }

  static Plan plan(String xml) throws IOException {
    PlanResource resource = new PlanResource(URI.createURI("plan.marey"));
    resource.load(new ByteArrayInputStream(xml.getBytes(StandardCharsets.UTF_8)), null);
    return (Plan) resource.getContents().get(0);
  }
}
