package org.marey.base;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A kill is a save that has taken only its first steps. */
class AtomicFolderTest {
  private static final Map<String, String> OLD = Map.of("a", "old a", "b", "old b", "stale", "old");
  private static final Map<String, String> NEW = Map.of("a", "new a", "b", "new b", "c", "new c");
  private static final List<String> STALE = List.of("stale");

  @TempDir Path folder;

  @BeforeEach
  void writeOldFiles() throws InputException {
    AtomicFolder.write(folder, contents(OLD), List.of());
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4})
  void aSaveThatWasCutShortIsFinished(int taken) throws Exception {
    for (AtomicFolder.Step step :
        AtomicFolder.begin(folder, contents(NEW), STALE).subList(0, taken)) {
      step.take();
    }
    AtomicFolder.finish(folder);
    assertEquals(NEW, present());
  }

  @Test
  void aLaterSaveWinsOverOneThatWasCutShort() throws Exception {
    AtomicFolder.begin(folder, contents(NEW), STALE).get(0).take();
    AtomicFolder.write(folder, contents(OLD), List.of("c"));
    assertEquals(OLD, present());
  }

  @Test
  void aFailureLeavesTheOldFilesAndNothingElse() throws Exception {
    Map<String, AtomicFile.Content> files = contents(NEW);
    files.put(
        "c",
        out -> {
          throw new IOException("No space left on device");
        });
    assertThrows(InputException.class, () -> AtomicFolder.write(folder, files, STALE));
    assertThrows(
        InputException.class, () -> AtomicFolder.write(folder.resolve("new"), files, STALE));
    assertEquals(OLD, present());
  }

  @Test
  void aFileThatWasEditedMeanwhileIsNotLost() throws Exception {
    AtomicFolder.begin(folder, contents(NEW), STALE).get(0).take();
    Path edited = Files.writeString(folder.resolve("b"), "mine");
    Files.setLastModifiedTime(edited, FileTime.fromMillis(1000));
    String message =
        assertThrows(InputException.class, () -> AtomicFolder.finish(folder)).getMessage();
    assertTrue(message.startsWith(edited + ": it has changed since"), message);
    assertEquals("mine", Files.readString(edited));
    Files.delete(edited);
    AtomicFolder.finish(folder);
    assertEquals(NEW, present());
  }

  private static Map<String, AtomicFile.Content> contents(Map<String, String> texts) {
    Map<String, AtomicFile.Content> contents = new TreeMap<>();
    texts.forEach(
        (name, text) ->
            contents.put(name, out -> out.write(text.getBytes(StandardCharsets.UTF_8))));
    return contents;
  }

  private Map<String, String> present() throws IOException {
    Map<String, String> texts = new HashMap<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        texts.put(file.getFileName().toString(), Files.readString(file));
      }
    }
    return texts;
  }
}
