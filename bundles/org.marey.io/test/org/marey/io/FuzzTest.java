package org.marey.io;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.marey.base.InputException;
import org.marey.model.Plan;
import org.marey.model.validation.PlanValidator;

/**
 * A damaged file gives a valid plan or a message that names it. -Dmarey.effort=N tries N times
 * more.
 */
class FuzzTest {
  private static final List<String> VALUES =
      List.of(
          "",
          "-1",
          "0",
          "1",
          "2",
          "999999999",
          "-999999999",
          "2147483648",
          "1e999",
          "1e-999",
          "NaN",
          "99999:59:59",
          "1:30",
          "0.5",
          "1,200",
          "\"",
          "\n",
          ",",
          "\t",
          "<",
          "yes",
          "S",
          "S-01",
          "Fork",
          "Hill",
          "turn",
          "<b>",
          "北京南站",
          "all stops",
          "=1+1",
          "arr",
          "x".repeat(600));

  private interface Trial {
    void run(Random random) throws Exception;
  }

  @TempDir Path temp;

  @ParameterizedTest
  @ValueSource(strings = {"format-1", "format-2"})
  void mareyFiles(String format) throws Exception {
    byte[] sound =
        Files.readAllBytes(Fixtures.FORMAT_1.resolveSibling(format).resolve("plan.marey"));
    fuzz(
        400,
        random -> readValid(Files.write(temp.resolve("p.marey"), damage(sound, "\"", random))));
  }

  @ParameterizedTest
  @ValueSource(strings = {"format-1", "format-2"})
  void tableFolders(String format) throws Exception {
    Map<Path, byte[]> sound = new LinkedHashMap<>();
    try (Stream<Path> files =
        Files.list(Fixtures.FORMAT_1.resolveSibling(format).resolve("tables"))) {
      for (Path file : files.sorted().toList()) {
        sound.put(Files.copy(file, temp.resolve(file.getFileName())), Files.readAllBytes(file));
      }
    }
    List<Path> files = List.copyOf(sound.keySet());
    fuzz(
        500,
        random -> {
          Path file = files.get(random.nextInt(files.size()));
          try {
            Files.write(file, damage(sound.get(file), ",", random));
            readValid(temp);
          } finally {
            Files.write(file, sound.get(file));
          }
        });
  }

  @Test
  void timetableTables() throws Exception {
    Plan plan = Fixtures.everyFeature();
    Path file = temp.resolve("t.csv");
    TimetableTables.write(plan.getTimetables().get(2), file);
    byte[] sound = Files.readAllBytes(file);
    fuzz(
        300,
        random -> {
          Files.write(file, damage(sound, ",", random));
          assertEquals(List.of(), PlanValidator.errors(TimetableTables.read(file, plan)));
        });
  }

  @Test
  void workbooks() throws Exception {
    Path stored = Fixtures.FORMAT_1.resolve("plan.xlsx");
    Map<String, String> sound = Zips.read(stored);
    List<String> names = List.copyOf(sound.keySet());
    Path file = temp.resolve("p.xlsx");
    fuzz(
        15,
        random -> readValid(Files.write(file, damage(Files.readAllBytes(stored), "K", random))));
    fuzz(
        50,
        random -> {
          Map<String, String> parts = new LinkedHashMap<>(sound);
          String name = names.get(random.nextInt(names.size()));
          byte[] bytes =
              damage(
                  sound.get(name).getBytes(StandardCharsets.UTF_8),
                  random.nextBoolean() ? "\"" : "(?<=<[tv]>)|(?=</[tv]>)",
                  random);
          parts.put(name, new String(bytes, StandardCharsets.UTF_8));
          Zips.write(parts, file);
          readValid(file);
        });
  }

  private static void readValid(Path path) throws InputException {
    assertEquals(List.of(), PlanValidator.errors(PlanFiles.read(path)));
  }

  private void fuzz(int count, Trial trial) {
    List<String> problems = new ArrayList<>();
    Random random = new Random(count);
    for (int round = 0; round < count * Integer.getInteger("marey.effort", 1); round++) {
      assertAll(
          "round " + round,
          () -> {
            try {
              trial.run(random);
            } catch (InputException refusal) {
              problems.addAll(refusal.problems());
            }
          });
    }
    assertFalse(problems.isEmpty());
    for (String problem : problems) {
      assertTrue(problem.startsWith(temp.toString()), problem);
      assertFalse(problem.matches("(?s).*(\\w+Exception|java\\.|\\bnull\\b).*"), problem);
    }
  }

  /** Changes bytes, whole lines, or the values between the delimiters. */
  private static byte[] damage(byte[] sound, String delimiter, Random random) {
    int kind = random.nextInt(8);
    if (kind == 0) {
      return Arrays.copyOf(sound, random.nextInt(sound.length));
    } else if (kind == 1) {
      byte[] bytes = sound.clone();
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
      return bytes;
    }
    String between = kind < 4 ? "\n" : delimiter;
    List<String> pieces =
        new ArrayList<>(List.of(new String(sound, StandardCharsets.ISO_8859_1).split(between, -1)));
    for (int change = random.nextInt(3); change >= 0; change--) {
      int place = random.nextInt(pieces.size());
      int other = random.nextInt(pieces.size());
      if (kind == 2) {
        pieces.set(place, random.nextBoolean() ? "" : pieces.get(other));
      } else if (kind == 3) {
        Collections.swap(pieces, place, other);
      } else {
        byte[] value = VALUES.get(random.nextInt(VALUES.size())).getBytes(StandardCharsets.UTF_8);
        pieces.set(
            between.equals(",") ? place : Math.min(place | 1, pieces.size() - 1),
            new String(value, StandardCharsets.ISO_8859_1));
      }
    }
    return String.join(between.length() == 1 ? between : "", pieces)
        .getBytes(StandardCharsets.ISO_8859_1);
  }
}
