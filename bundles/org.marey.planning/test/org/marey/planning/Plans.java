package org.marey.planning;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.eclipse.emf.common.util.URI;
import org.marey.model.Plan;
import org.marey.model.file.PlanResource;
import org.marey.model.validation.PlanValidator;

/** Plans for the tests, as the text of their files. */
final class Plans {
  /** Uses nothing of networks. The first release's fingerprints of it are pinned. */
  static final String PLAIN =
      """
      <marey:plan xmlns:marey="urn:marey:plan" formatVersion="1" dispatch="free">
        <line name="Küste">
          <station name="A" tracks="2" headway="90"/>
          <station name="B" tracks="1" headway="60"/>
          <station name="C" tracks="3" headway="120"/>
          <pattern name="Down">
            <call station="A" minRun="7" maxRun="9" minDwell="30" maxDwell="600"/>
            <call station="B" minRun="100" maxRun="200" maxDwell="300"/>
            <call station="C" minRun="110" maxRun="210" minDwell="20" maxDwell="40"/>
          </pattern>
          <pattern name="Up">
            <call station="B" maxDwell="60"/>
            <call station="A" minRun="100" maxRun="200"/>
          </pattern>
          <train name="T" pattern="Up" weight="3">
            <call station="B" earliestDeparture="06:00:00" latestDeparture="06:10:00"/>
          </train>
          <series name="S" pattern="Down" first="07:00:00" last="08:00:00" interval="1800">
            <exception number="2"><call station="C" maxRun="150"/></exception>
          </series>
        </line>
        <line name="Idle"><station name="A"/></line>
        <line name="Hill">
          <station name="A"/>
          <station name="Top"/>
          <pattern name="Up"><call station="Top"/><call station="A" minRun="50" maxRun="60"/></pattern>
          <train name="T" pattern="Up"/>
        </line>
      </marey:plan>
      """;

  /**
   * Two lines lead from Fork to Mill. The shuttle reverses at Mill and comes back over the other.
   */
  static final String NETWORK =
      """
      <marey:plan xmlns:marey="urn:marey:plan" formatVersion="2">
        <line name="Main">
          <station name="Port" tracks="0" sharedTracks="3"/>
          <station name="Fork" tracks="2" junction="yes">
            <crossing move="departure" neighbour="Mill" otherMove="arrival" otherNeighbour="Port" gap="45"/>
          </station>
          <station name="Mill" junction="yes" block="true"/>
          <pattern name="Shuttle">
            <call station="Port" maxDwell="600" useTracks="1 3"/>
            <call station="Fork" minRun="100" maxRun="200" maxDwell="600" stopLoss="40"/>
            <call station="Mill" via="Hill" minRun="110" maxRun="210" maxDwell="600" stopWeight="2"/>
            <call station="Fork" minRun="120" maxRun="220" maxDwell="600"/>
          </pattern>
          <series name="S" pattern="Shuttle" first="07:00:00" last="09:00:00" interval="1800" strict="true" tolerance="30">
            <exception number="1"><call station="Fork" visit="2" stopLoss="5"/></exception>
            <exception number="3" cancelled="true"/>
          </series>
        </line>
        <line name="Hill">
          <station name="Fork" tracks="2" junction="reversed"/>
          <station name="Mill" junction="yes" section="single"/>
          <station name="Top" clearance="20"/>
          <pattern name="Up">
            <call station="Fork" maxDwell="600"/>
            <call station="Mill" minRun="50" maxRun="60"/>
            <call station="Top" minRun="50" maxRun="60"/>
          </pattern>
          <train name="T" pattern="Up"/>
          <series name="U" pattern="Up" first="07:20:00" last="11:20:00" interval="3600"/>
        </line>
        <link kind="turn" min="60" repeated="true">
          <from service="S" line="Main" number="1"/><to service="U" line="Hill" number="1"/>
        </link>
        <link kind="connection" min="90" max="900">
          <from service="S" line="Main" number="2" station="Fork"/><to service="T" line="Hill" station="Mill"/>
        </link>
      </marey:plan>
      """;

  private Plans() {}

  static Plan of(String xml) throws IOException {
    PlanResource resource = new PlanResource(URI.createURI("plan.marey"));
    resource.load(new ByteArrayInputStream(xml.getBytes(StandardCharsets.UTF_8)), null);
    Plan plan = (Plan) resource.getContents().get(0);
    assertEquals(List.of(), PlanValidator.errors(plan));
    return plan;
  }
}
