package org.marey.ui.editor;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.marey.base.InputException;
import org.marey.io.PlanFiles;
import org.marey.model.Plan;
import org.marey.ui.document.PlanDocument;

/**
 * Writes and finds a copy of unsaved work, beside a file that names its origin. Its workbench holds
 * a lock on that file, and the system lets go of it in a crash: so a copy that can be locked is an
 * orphan.
 */
final class RecoveryCopy {
  private static final String ORIGIN = ".origin";

  /** Between the path and the parts of its stamp, as no path can hold it. */
  private static final String SEPARATOR = "\0";

  private final Path originFile;
  private final Path planFile;
  private final FileChannel lock;

  private RecoveryCopy(Path originFile, FileChannel lock) {
    this.originFile = originFile;
    this.lock = lock;
    planFile = Path.of(originFile + ".marey");
  }

  static RecoveryCopy create(Path folder) throws IOException {
    Path originFile = Files.createDirectories(folder).resolve(UUID.randomUUID() + ORIGIN);
    FileChannel lock =
        FileChannel.open(
            originFile,
            StandardOpenOption.CREATE_NEW,
            StandardOpenOption.READ,
            StandardOpenOption.WRITE);
    lock.lock();
    return new RecoveryCopy(originFile, lock);
  }

  /** Takes over the copies that no running workbench holds. Call it before any is created. */
  static List<RecoveryCopy> orphans(Path folder) throws IOException {
    List<RecoveryCopy> orphans = new ArrayList<>();
    if (Files.isDirectory(folder)) {
      try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*" + ORIGIN)) {
        for (Path file : files) {
          adopt(file).ifPresent(orphans::add);
        }
      }
    }
    return orphans;
  }

  /** The origin is null for a plan that was never saved. */
  void write(Plan plan, Path origin, List<String> stamp) throws IOException, InputException {
    String text = origin == null ? "" : origin + SEPARATOR + String.join(SEPARATOR, stamp);
    // Through the locked channel: closing another one on the same file would drop the lock.
    lock.truncate(0).write(StandardCharsets.UTF_8.encode(text), 0);
    PlanFiles.write(plan, planFile);
  }

  /**
   * The plan as it was, which knows its file as that was then. Without a stamp, any file is newer.
   */
  PlanDocument open() throws IOException, InputException {
    ByteBuffer bytes = ByteBuffer.allocate((int) lock.size());
    lock.read(bytes, 0);
    List<String> origin =
        List.of(StandardCharsets.UTF_8.decode(bytes.flip()).toString().split(SEPARATOR));
    PlanDocument document =
        new PlanDocument(
            PlanFiles.read(planFile), origin.get(0).isEmpty() ? null : Path.of(origin.get(0)));
    FileStamp.of(document).know(origin.subList(1, origin.size()));
    return document;
  }

  /** Leaves it for a later start. */
  void release() throws IOException {
    lock.close();
  }

  void delete() throws IOException {
    Files.deleteIfExists(planFile);
    release();
    Files.deleteIfExists(originFile);
  }

  private static Optional<RecoveryCopy> adopt(Path originFile) throws IOException {
    if (!Files.exists(Path.of(originFile + ".marey"))) {
      return Optional.empty();
    }
    try {
      FileChannel lock =
          FileChannel.open(originFile, StandardOpenOption.READ, StandardOpenOption.WRITE);
      if (lock.tryLock() != null) {
        return Optional.of(new RecoveryCopy(originFile, lock));
      }
      lock.close();
      return Optional.empty();
    } catch (NoSuchFileException | OverlappingFileLockException inUse) {
      return Optional.empty();
    }
  }
}
