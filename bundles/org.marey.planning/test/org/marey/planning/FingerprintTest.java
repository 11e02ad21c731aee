package org.marey.planning;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.marey.model.Plan;

class FingerprintTest {
  /** The values are those that the first release stored. Every stored timetable relies on them. */
  @ParameterizedTest
  @CsvSource({"free, 4acf61ebff4f4c55", "fixed, 983652edd76f5ea6"})
  void aPlainPlanKeepsItsFingerprint(String dispatch, String stored) throws IOException {
    Plan plan = Plans.of(Plans.PLAIN.replace("free", dispatch));
    assertEquals(stored, Timetables.fingerprint(Snapshots.of(plan)));
    assertEquals(stored, Timetables.fingerprint(Snapshots.network(plan)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          sharedTracks="3" | sharedTracks="4"
          clearance="20" | clearance="21"
          section="single" | section="double"
          block="true" | block="false"
          junction="reversed" | junction="yes"
          via="Hill" | via="Main"
          useTracks="1 3" | useTracks="1 2"
          stopWeight="2" | stopWeight="3"
          stopLoss="40" | stopLoss="41"
          visit="2" | visit="1"
          strict="true" | strict="false"
          tolerance="30" | tolerance="31"
          repeated="true" | repeated="false"
          kind="connection" | kind="interval"
          min="90" | min="91"
          max="900" | max="901"
          number="2" | number="4"
          line="Hill" station="Mill" | line="Hill" station="Top"
          move="departure" | move="arrival"
          otherMove="arrival" | otherMove="departure"
          otherNeighbour="Port" | otherNeighbour="Mill"
          gap="45" | gap="46"
          formatVersion="2" | formatVersion="2" dispatch="fixed"
          """)
  void everyRuleOfANetworkCounts(String before, String after) throws IOException {
    assertNotEquals(of(Plans.NETWORK), of(Plans.NETWORK.replace(before, after)));
  }

  @Test
  void theOrderInWhichTracksAreListedDoesNotCount() throws IOException {
    assertEquals(of(Plans.NETWORK), of(Plans.NETWORK.replace("1 3", "3 1")));
  }

  private static String of(String xml) throws IOException {
    return Timetables.fingerprint(Snapshots.network(Plans.of(xml)));
  }
}
