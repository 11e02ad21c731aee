package org.marey.model.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.marey.base.Limits;
import org.marey.model.Plan;
import org.marey.model.trains.Links;

class NetworkValidationTest {
  private static final String PLAN =
      """
      <marey:plan xmlns:marey="urn:marey:plan" formatVersion="2">
        <line name="Main">
          <station name="A"/>
          <station name="B" junction="yes"><crossing neighbour="A" otherNeighbour="C" otherVia="Hill"/></station>
          <pattern name="Out"><call station="A"/><call station="B"/><call station="C" via="Hill"/></pattern>
          <train name="T" pattern="Out"><call station="B" useTracks="1"/></train>
          <series name="S" pattern="Out" first="07:00:00" last="09:00:00" interval="1800">
            <exception number="3" cancelled="true"/>
          </series>
        </line>
        <line name="Hill">
          <station name="B" junction="reversed"/>
          <station name="C"/>
          <pattern name="In"><call station="C"/><call station="B"/></pattern>
          <series name="R" pattern="In" first="07:20:00" last="09:20:00" interval="1200"/>
        </line>
        <link repeated="true"><from service="S" line="Main" number="1"/><to service="R" line="Hill" number="1"/></link>
        <link kind="turn"><from service="T" line="Main"/><to service="R" line="Hill" number="2"/></link>
      </marey:plan>
      """;

  @Test
  void seriesOfUnequalIntervalsRepeatALinkAtTheirCommonPeriod() throws IOException {
    Plan plan = plan(PLAN);
    assertEquals(List.of(), PlanValidator.problems(plan));
    assertEquals(
        List.of("S-01 R-01", "S-05 R-07", "T R-02"),
        Links.of(plan).stream()
            .map(link -> link.from().train() + " " + link.to().train())
            .toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          junction="reversed" | junction="yes" headway="90" | Line Hill, station B: the junction contradicts itself: the headway is 90 here, but 60 on line Main
          otherNeighbour="C" | otherNeighbour="B" | Line Main, station B, flat crossing: B is no neighbour of B
          <crossing neighbour="A" | <crossing | Line Main, station B, flat crossing: each of its two moves needs a neighbouring station
          <call station="A"/><call station="B"/> | <call station="B" via="Hill"/><call station="A"/><call station="B"/> | Line Main, pattern Out, at B: it must start at a station of its own line, Main
          useTracks="1" | useTracks="2" | Line Main, train T, at B: there is no track 2; B has only track 1
          useTracks="1" | visit="2" | Line Main, train T, at B: its pattern makes no visit 2 to this station
          number="2" | number="7" | Turn from T to R-07: two turns into one train: S-05 already turns into R-07
          number="2" | number="8" | Turn from T to R-08: unknown train: series R has the numbers 1 to 7, not 8
          service="T" line="Main" | service="S" line="Main" number="3" | Turn from S-03 to R-02: train S-03 is cancelled
          <from service="T" line="Main"/> | <!----> | Turn from no train to R-02: unknown train: a link needs two trains of the plan
          kind="turn" | repeated="true" | Turn from T to R-02: T is a single train, and only a series has numbers or repeats a link
          kind="turn" | max="3600001" | Turn from T to R-02: the maximum is 3600001 s, but must be from -3600000 s to 1000 h
          kind="turn"><from | kind="interval"><from station="A" | Interval from T to R-02: an interval needs a station for each train, or for neither
          interval="1800" | interval="1800" strict="true" tolerance="-1" | Line Main, series S: the tolerance is -1 s, but must be from 0 s to 1000 h
          """)
  void eachErrorSaysWhereAndWhy(String sound, String faulty, String message) throws IOException {
    assertEquals(List.of(message), errors(PLAN.replace(sound, faulty)));
  }

  @Test
  void linksAreCountedAsTheyRepeat() throws IOException {
    String link =
        "<link kind='connection' repeated='true'><from service='R' line='Hill' number='1' station='B'/><to service='R' line='Hill' number='1' station='C'/></link>";
    String plan = PLAN.replace("interval=\"1200\"", "interval=\"1\"");
    assertEquals(
        List.of(), errors(plan.replace("</marey:plan>", link.repeat(69) + "</marey:plan>")));
    assertEquals(
        List.of("The plan has more links than the limit of 500000"),
        errors(plan.replace("</marey:plan>", link.repeat(70) + "</marey:plan>")));
  }

  @Test
  void anIntervalOverAWholeRunCountsEachCall() throws IOException {
    String link =
        "<link kind='interval' repeated='true'><from service='R' line='Hill' number='1'/><to service='R' line='Hill' number='2'/></link>";
    String plan =
        longRun(100, "")
            .replace("interval=\"1200\"", "interval=\"1\"")
            .replace("</marey:plan>", link.repeat(3) + "</marey:plan>");
    assertEquals(
        List.of("The plan's links tie more pairs of calls than the limit of 4000000"),
        errors(plan));
  }

  @Test
  void crossingsAreCounted() throws IOException {
    String more = "<crossing neighbour='A' otherNeighbour='A'/>".repeat(Limits.CROSSINGS);
    assertEquals(
        List.of("The plan has 100001 flat crossings; the limit is 100000"),
        errors(PLAN.replace("</station>", more + "</station>")));
  }

  @Test
  void aRunMustFitIntoATimetable() throws IOException {
    assertEquals(List.of(), errors(longRun(98, "stopLoss='3600000'")));
    assertEquals(
        List.of(
            "Line Hill, series R: its least running times, dwells and stop losses add up to 99000 h; the limit is 98999 h"),
        errors(longRun(99, "stopLoss='3600000'")));
  }

  /** The trains of R go back and forth so many times more. */
  private static String longRun(int times, String limits) {
    return PLAN.replace(
        "name=\"In\">",
        "name=\"In\">" + ("<call station='C' " + limits + "/><call station='B'/>").repeat(times));
  }

  private static List<String> errors(String xml) throws IOException {
    return PlanValidator.errors(plan(xml)).stream().map(Problem::message).toList();
  }

  private static Plan plan(String xml) throws IOException {
    return PlanValidatorTest.plan(xml);
  }
}
