package org.marey.base;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Each save runs in a process of its own, which the operating system really stops or refuses. */
@DisabledOnOs(OS.WINDOWS)
class InterruptedSaveTest {
  private static final String OLD = "the old plan";

  @TempDir Path folder;
  private Path file;

  @BeforeEach
  void writeOldFile() throws IOException {
    file = Files.writeString(folder.resolve("plan.marey"), OLD);
  }

  @Test
  void anUndisturbedSaveReplacesTheFile() throws Exception {
    assertEquals("saved", outcome(List.of()));
    assertEquals(2 * SavingProcess.HALF, Files.size(file));
    assertEquals(List.of(file), present());
  }

  @Test
  void aKillLeavesTheOldFileWhole() throws Exception {
    Process saving = start(List.of(), "stall");
    try {
      assertEquals("halfway", saving.inputReader().readLine());
    } finally {
      saving.destroyForcibly().waitFor();
    }
    assertEquals(OLD, Files.readString(file));
  }

  /** A limit on the size of files makes the write fail partway, just as a full disk does. */
  @Test
  void runningOutOfSpaceLeavesTheOldFileWhole() throws Exception {
    String message = outcome(List.of("sh", "-c", "ulimit -f 200 && exec \"$@\"", "sh"));
    assertTrue(message.startsWith(file + ": cannot write: "), message);
    assertEquals(OLD, Files.readString(file));
    assertEquals(List.of(file), present());
  }

  @Test
  void aReadOnlyFileIsRefused() throws Exception {
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("r--r--r--"));
    assertEquals(file + ": cannot write: the file is read-only", outcome(withoutPrivilege(file)));
    assertEquals(OLD, Files.readString(file));
  }

  @Test
  void aReadOnlyFolderIsRefused() throws Exception {
    Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("r-xr-xr-x"));
    assertEquals(
        file + ": cannot write: its folder is read-only", outcome(withoutPrivilege(folder)));
    assertEquals(OLD, Files.readString(file));
  }

  /** Root may write anything, so its child gives that right up. */
  private static List<String> withoutPrivilege(Path readOnly) throws Exception {
    if (!Files.isWritable(readOnly)) {
      return List.of();
    }
    String drop = "setpriv --bounding-set=-dac_override --inh-caps=-dac_override";
    assumeTrue(
        new ProcessBuilder("sh", "-c", drop + " test ! -w \"$0\"", readOnly.toString())
                .start()
                .waitFor()
            == 0,
        "root cannot give up its rights here");
    return List.of(drop.split(" "));
  }

  private String outcome(List<String> prefix) throws Exception {
    Process saving = start(prefix, "finish");
    String line = saving.inputReader().readLine();
    saving.waitFor();
    return line;
  }

  private Process start(List<String> prefix, String mode) throws IOException {
    List<String> command = new ArrayList<>(prefix);
    command.addAll(
        List.of(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:-UsePerfData",
            "-cp",
            System.getProperty("java.class.path"),
            SavingProcess.class.getName(),
            file.toString(),
            mode));
    return new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD).start();
  }

  private List<Path> present() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.toList();
    }
  }
}
