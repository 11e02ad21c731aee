package org.marey.io.published.editors;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.marey.base.Clock;
import org.marey.base.InputException;
import org.marey.io.published.Imported;
import org.marey.io.published.Plans;

class EditorFileTest {
  private static final Path REAL = Plans.CHECKOUT.resolve("../shared/formats");
  private static final TrainSelection MORNING = new TrainSelection(null, null, 6 * 3600, 8 * 3600);
  private static final Pattern WORD = Pattern.compile("\\w+");

  @TempDir Path folder;

  @Test
  void aDamagedFileGivesAPlanOrAMessage() throws Exception {
    Random random = new Random(1);
    int plans = 0;
    for (String sound :
        List.of(
            OuDiaTest.LINE.replace(' ', '\n'),
            FplTest.LINE,
            FplTest.NETWORK,
            NetzgrafikTest.PATTERN)) {
      List<MatchResult> words = WORD.matcher(sound).results().toList();
      for (int round = 0; round < 100; round++) {
        MatchResult word = words.get(random.nextInt(words.size()));
        String other =
            random.nextBoolean()
                ? words.get(random.nextInt(words.size())).group()
                : List.of("", "0", "1", "2", "8", "-3", "999999999", "99999999999")
                    .get(random.nextInt(8));
        String text = sound.substring(0, word.start()) + other + sound.substring(word.end());
        Path file = Files.writeString(folder.resolve("damaged.fpl"), text);
        try {
          EditorFiles.read(file, TrainSelection.DEFAULT, "all");
          plans++;
        } catch (InputException refusal) {
          assertTrue(refusal.getMessage().startsWith(file.toString()), refusal.getMessage());
        } catch (RuntimeException fault) {
          throw new AssertionError(text, fault);
        }
      }
    }
    assertTrue(plans > 30);
  }

  @Test
  void realFilesHaveTheirCounts() throws Exception {
    assumeTrue(Files.isDirectory(REAL));
    for (String row : Files.readAllLines(REAL.resolve("counts.csv")).stream().skip(1).toList()) {
      List<String> cells = List.of(row.split(","));
      Path file = REAL.resolve(cells.get(0));
      boolean pattern = cells.get(0).endsWith(".json");
      if (cells.get(2).equals("0")) {
        String refusal =
            assertThrows(
                    InputException.class, () -> EditorFiles.result(file, TrainSelection.DEFAULT))
                .getMessage();
        assertTrue(refusal.contains("no trains: the file has " + cells.get(1)), refusal);
        continue;
      }
      FileCounts found =
          EditorFiles.result(file, pattern ? MORNING : TrainSelection.DEFAULT).contents();
      assertEquals(
          cells.subList(1, 6),
          List.of(
              "" + found.stations(),
              "" + found.trains(),
              "" + (pattern ? found.trips() : found.calls()),
              Clock.format(found.firstDeparture()),
              Clock.format(found.lastArrival())),
          row);
    }
  }

  @Test
  void aRealSingleLineKeepsTheTracksOfItsFile() throws Exception {
    assumeTrue(Files.isDirectory(REAL));
    Imported imported =
        EditorFiles.read(REAL.resolve("oudia/senzan.oud2"), TrainSelection.DEFAULT, "all");
    assertEquals(
        ":2 - :1 - :2 - :1 - :1 - :2 - :1 - :2 - :3 - :2 - :1 - :3 - :2 - :2 - :1 - :2 - :1 - :2 - :2 - :2 - :2",
        EditorFiles.lines(imported).get(0).replaceAll("[^ -~]", ""));
  }
}
