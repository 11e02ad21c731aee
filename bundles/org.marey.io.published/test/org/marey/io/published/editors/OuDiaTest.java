package org.marey.io.published.editors;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.marey.io.published.Plans.calls;
import static org.marey.io.published.Plans.times;
import static org.marey.io.published.editors.EditorFiles.lines;
import static org.marey.io.published.editors.EditorFiles.links;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.marey.base.InputException;
import org.marey.io.published.Assumptions;
import org.marey.io.published.Imported;
import org.marey.io.published.Stretch;

/** In these files a space ends a line. */
class OuDiaTest {
  private static final String TWO =
      "DownMain=0 UpMain=1 EkiTrack2Cont. EkiTrack2. . EkiTrack2. . . . ";
  static final String LINE =
      "FileType=OuDiaSecond.1.14 Rosen. Rosenmei=Valley EnableOperation=1 Comment=Not\\nfor\\\\sale "
          + ("Eki. Ekimei=Ash " + TWO + "Eki. Ekimei=Birch EkiTrack2Cont. EkiTrack2. . . . ")
          + ("Eki. Ekimei=Cedar " + TWO + "Eki. Ekimei=Dale " + TWO)
          + "Ressyasyubetsu. Syubetsumei=Local DiagramSenColor=000000FF . "
          + "Dia. DiaName=Weekday Kudari. "
          + "Ressya. Ressyabangou=1 EkiJikoku=1;2350$0,2$0,1;002$0,1;01030/$1 Operation3A=5/$0 . "
          + "Ressya. . Ressya. Ressyabangou=9 Canceled=1 EkiJikoku=1;600,1;605/ . . Nobori. "
          + "Ressya. Ressyabangou=2 EkiJikoku=1;2352$0,1;001$1,1;005,1;011/$1 . "
          + "Ressya. Ressyabangou=4 EkiJikoku=1;030$1,1;038/039$1,1;043,1;049/,1;055 Operation0B=5/$ . . . "
          + "Dia. DiaName=Sunday Kudari. Ressya. EkiJikoku=1;900,1;905/ . . . KitenJikoku=400 . ";

  @TempDir Path folder;

  @Test
  void takesTimesTracksTypesAndTurns() throws Exception {
    Imported imported = EditorFiles.read(write(LINE, "UTF-8"), TrainSelection.DEFAULT, "all");
    assertEquals(List.of("Ash:2 - Birch:1 - Cedar:2 - Dale:2"), lines(imported));
    assertEquals(Set.of("1", "2", "4"), times(imported).keySet());
    assertEquals(
        "Dale 24:10:30-24:30, Cedar 24:38-24:39, Birch 24:43, Ash 24:49", times(imported).get("4"));
    assertEquals(List.of("turn 1 > 4 300"), links(imported));
    assertEquals(List.of(1), calls(imported, "1").get(2).useTracks());
    assertTrue(calls(imported, "1").get(1).passes());
    assertEquals("#FF0000", imported.plan().getLines().get(0).getPatterns().get(0).getColour());
    assertEquals(0, imported.violations(), imported.report());
    assertTrue(imported.plan().getNotes().contains("Not / for\\sale"));
    assertTrue(
        imported.dropped().containsAll(List.of("Other diagrams: Sunday.", "Cancelled trains: 9.")));
  }

  @Test
  void givenTracksReplaceThoseOfTheFile() throws Exception {
    EditorFile file = EditorFile.open(write(LINE, "UTF-8")).orElseThrow();
    assertEquals(
        List.of("Ash = Birch = Cedar = Dale"),
        lines(
            file.toPlan(TrainSelection.DEFAULT, Stretch.WHOLE, Assumptions.DEFAULT, true)
                .imported()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"Sunday", "sunday", "2"})
  void aDiagramIsChosenByNameOrNumber(String diagram) throws Exception {
    Imported imported =
        EditorFiles.read(write(LINE, "UTF-16"), new TrainSelection(diagram, null, null, null));
    assertEquals(Map.of("Ash 09:00", "Ash 09:00, Birch 09:05"), times(imported));
  }

  @ParameterizedTest
  @ValueSource(strings = {"windows-31j", "UTF-8"})
  void twinRowsAreOneJunction(String encoding) throws Exception {
    String text =
        "FileType=OuDia.1.01 Rosen. Eki. Ekimei=十\\日 . Eki. Ekimei=北 . Eki. Ekimei=東 Kyoukaisen=1 . "
            + "Eki. Ekimei=北 . Eki. Ekimei=西 . Dia. Kudari. Ressya. Ressyabangou=1 EkiJikoku=1;600,1;605,1;610/ . "
            + "Ressya. Ressyabangou=3 EkiJikoku=1;700,1;705/,3,1;706,1;712/ . . . . ";
    Imported imported = EditorFiles.read(write(text, encoding), TrainSelection.DEFAULT);
    assertEquals(List.of("十日 = 北* = 東", "北* = 西"), lines(imported));
    assertEquals("十日 07:00, 北 07:05-07:06, 西 07:12", times(imported).get("3"));
  }

  @Test
  void trainsThatCrossAtAJunctionGetATrackEach() throws Exception {
    String text =
        "FileType=OuDia.1.02 Rosen. Eki. Ekimei=A . Eki. Ekimei=B . Eki. Ekimei=C Kyoukaisen=1 . "
            + "Eki. Ekimei=B . Eki. Ekimei=D . Dia. Kudari. Ressya. EkiJikoku=1;600,1;605/607,1;612/ . . "
            + "Nobori. Ressya. EkiJikoku=1;600,1;605/,3,1;607,1;612/ . . . . ";
    Imported imported = EditorFiles.read(write(text, "UTF-8"), TrainSelection.DEFAULT, "all");
    assertEquals(List.of("A:1 - B*:2 - C:1", "B*:2 - D:1"), lines(imported));
    assertEquals(0, imported.violations(), imported.report());
  }

  @Test
  void aRingIsTwoLines() throws Exception {
    String text =
        "FileType=OuDia.1.02 Rosen. Eki. Ekimei=A . Eki. Ekimei=B . Eki. Ekimei=C . Eki. Ekimei=A . "
            + "Dia. Kudari. Ressya. Ressyabangou=1 EkiJikoku=1;600,1;605,1;610,1;615/ . . . . ";
    Imported imported = EditorFiles.read(write(text, "UTF-8"), TrainSelection.DEFAULT);
    assertEquals(2, lines(imported).size());
    assertEquals("A 06:00, B 06:05, C 06:10, A 06:15", times(imported).get("1"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      value = {
        "1;2352>1;2372>train 2: \"2372\" is no time",
        "1;005>x>\"x\" is no stop or pass",
        "KitenJikoku=400 .>KitenJikoku=400>line 2: the block Rosen never ends",
        "Ekimei=Birch>Ekimei=Birch BrunchCoreEkiIndex=7>no such station",
        "Dia. >Old. >no trains"
      })
  void aFaultIsNamed(String sound, String faulty, String message) throws Exception {
    Path file =
        write(LINE.replace(sound, faulty + " ").replace(" $", "$").replace(" ,", ","), "UTF-8");
    String refusal =
        assertThrows(InputException.class, () -> EditorFiles.read(file, TrainSelection.DEFAULT))
            .getMessage();
    assertTrue(refusal.contains(message), refusal);
  }

  private Path write(String text, String encoding) throws IOException {
    return Files.write(folder.resolve("line.oud2"), text.replace(" ", "\r\n").getBytes(encoding));
  }
}
