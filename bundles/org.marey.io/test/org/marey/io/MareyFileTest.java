package org.marey.io;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MareyFileTest {
  private static final String PLAN =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <marey:plan xmlns:marey="urn:marey:plan" formatVersion="1">
        <line name="L">
          <station name="Bühl" tracks="2"/>
          <station name="B"/>
          <pattern name="P"><call station="Bühl"/><call station="B"/></pattern>
          <train name="T" pattern="P"><call station="B" earliestDeparture="6:05"/></train>
        </line>
      </marey:plan>
      """;

  @TempDir Path temp;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          formatVersion="1" | formatVersion="7" future="x" | line 2: it has format version 7, but this Marey reads only up to version 2
          formatVersion="1" | name="x" | line 2: formatVersion is missing
          urn:marey:plan | urn:other | line 2: this is not a Marey plan
          ?> | ?><!DOCTYPE plan [<!ENTITY e "x">]> | line 1: a plan may not have a DOCTYPE or entities
          ?> | ?><!DOCTYPE plan SYSTEM "absent.dtd"> | line 1: a plan may not have a DOCTYPE or entities
          <station name="B"/> | <siding name="B"/> | line 5: unknown element <siding>
          tracks="2" | href="other.marey" | line 4: <station> has the unknown attribute href
          tracks="2" | tracks="two" | line 4: tracks is "two", but must be a whole number
          tracks="2" | tracks="0" | line 4: Line L, station Bühl: the number of tracks is 0
          6:05 | 6:65 | line 7: earliestDeparture is "6:65", but must be a time
          pattern="P" | pattern="Q" | line 7: unknown pattern "Q" on line L
          </line> | words</line> | line 8: there is text between the elements
          </line> | <!----> | line 9: this is not a whole Marey plan
          """)
  void aFaultIsRefusedWithItsLine(String sound, String faulty, String message) throws Exception {
    Path file = Files.writeString(temp.resolve("p.marey"), PLAN.replace(sound, faulty));
    Fixtures.assertRefused(file, "p.marey, " + message);
    assertEquals(1, Fixtures.refusal(file).size());
  }

  /** An editor that changes the encoding leaves the declaration as it was. */
  @Test
  void anotherEncodingGivesTheSamePlan() throws Exception {
    Path file = temp.resolve("p.marey");
    for (byte[] bytes :
        List.of(
            PLAN.getBytes(StandardCharsets.UTF_16),
            ("\uFEFF" + PLAN).getBytes(StandardCharsets.UTF_8),
            PLAN.getBytes("windows-1252"),
            PLAN.replace("UTF-8", "IBM850").getBytes("IBM850"))) {
      Files.write(file, bytes);
      assertEquals("Bühl", PlanFiles.read(file).getLines().get(0).getStations().get(0).getName());
    }
  }
}
