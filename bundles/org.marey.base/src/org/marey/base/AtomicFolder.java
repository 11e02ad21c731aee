package org.marey.base;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Replaces several files of one folder together. All are written aside, and then a journal that
 * lists the renames. Until the journal is there the old files count; from then on the new ones do,
 * and whoever finds it finishes the save.
 */
public final class AtomicFolder {
  private static final String JOURNAL = ".marey-save";
  private static final String DELETE = "delete";
  private static final Pattern STEP =
      Pattern.compile(
          "("
              + AtomicFile.ASIDE
              + "|"
              + DELETE
              + ") (-?\\d{1,18}) ([^./\\\\:\\p{Cc}][^/\\\\:\\p{Cc}]*)");

  /**
   * One line of the journal.
   *
   * @param aside the name of the new content, or {@link #DELETE}
   * @param modified when the old file was last changed; 0 where there is none
   */
  record Step(String aside, long modified, Path file) {
    /** Does nothing the second time, also where another process is at it. */
    void take() throws IOException, InputException {
      Path target = AtomicFile.target(file);
      Path source = aside.equals(DELETE) ? file : target.resolveSibling(aside);
      long now = file.toFile().lastModified();
      if (now != 0 && now != modified && Files.exists(source)) {
        throw new InputException(
            file
                + ": it has changed since a save of its folder was cut short. Move it out of the folder to keep it, and try again");
      }
      try {
        if (aside.equals(DELETE)) {
          Files.delete(file);
        } else {
          Files.move(source, target, StandardCopyOption.ATOMIC_MOVE);
        }
      } catch (NoSuchFileException gone) {
        if (Files.exists(source)) {
          throw gone;
        }
      }
    }
  }

  private AtomicFolder() {}

  /** Writes the files and deletes the stale ones, all by name. A folder that is missing is made. */
  public static void write(
      Path folder, Map<String, AtomicFile.Content> files, Collection<String> stale)
      throws InputException {
    finish(folder);
    boolean created = !Files.exists(folder);
    try {
      if (created) {
        Files.createDirectory(folder);
      }
      begin(folder, files, stale);
    } catch (IOException failure) {
      throw FileFaults.cannotWrite(folder, failure);
    } finally {
      if (created) {
        // Succeeds only where a failure has left the new folder empty.
        folder.toFile().delete();
      }
    }
    finish(folder);
  }

  /** Completes a save that was cut short, if there is one. Call it before reading the folder. */
  public static void finish(Path folder) throws InputException {
    Path journal = folder.resolve(JOURNAL);
    try {
      if (Files.isRegularFile(journal)) {
        for (Step step : steps(journal)) {
          step.take();
        }
        Files.deleteIfExists(journal);
      }
    } catch (IOException failure) {
      if (Files.exists(journal)) {
        throw new InputException(
            FileFaults.cannotWrite(folder, failure).getMessage()
                + "; its save is not finished, and will be when Marey next opens it and can write",
            failure);
      }
    }
  }

  /** Writes all aside, and then the journal. A failure leaves nothing behind. */
  static List<Step> begin(
      Path folder, Map<String, AtomicFile.Content> files, Collection<String> stale)
      throws InputException {
    List<AtomicFile> staged = new ArrayList<>();
    List<Step> steps = new ArrayList<>();
    try {
      for (Map.Entry<String, AtomicFile.Content> file : files.entrySet()) {
        AtomicFile next = AtomicFile.stage(folder.resolve(file.getKey()), file.getValue());
        staged.add(next);
        steps.add(step(next.asideName(), folder.resolve(file.getKey())));
      }
      stale.forEach(name -> steps.add(step(DELETE, folder.resolve(name))));
      String text =
          steps.stream()
              .map(step -> step.aside + " " + step.modified + " " + step.file.getFileName() + "\n")
              .collect(Collectors.joining());
      AtomicFile.write(
          folder.resolve(JOURNAL), out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
      staged.clear();
      return steps;
    } finally {
      staged.forEach(AtomicFile::discard);
    }
  }

  private static Step step(String aside, Path file) {
    return new Step(aside, file.toFile().lastModified(), file);
  }

  private static List<Step> steps(Path journal) throws IOException, InputException {
    List<Step> steps = new ArrayList<>();
    for (String line : Files.readAllLines(journal)) {
      Matcher parts = STEP.matcher(line);
      if (!parts.matches()) {
        throw new InputException(
            journal
                + ": this record of a save is damaged; delete it, and check the folder's files");
      }
      steps.add(
          new Step(
              parts.group(1),
              Long.parseLong(parts.group(2)),
              journal.resolveSibling(parts.group(3))));
    }
    return steps;
  }
}
