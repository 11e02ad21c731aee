package org.marey.base;

import java.io.BufferedOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Writes a file beside its target and then renames it, so that the target is always whole: the old
 * one or the new one. Files that belong together go through {@link AtomicFolder}.
 */
public final class AtomicFile {
  /** Writes the bytes of a file. It need not close the stream. */
  @FunctionalInterface
  public interface Content {
    /** An exception leaves the target as it was. */
    void writeTo(OutputStream out) throws IOException, InputException;
  }

  /** Matches the name of a file that is written aside. */
  static final String ASIDE = "\\.marey-\\p{XDigit}+\\.tmp";

  private final Path given;
  private final Path target;
  private final Path aside;

  private AtomicFile(Path given) throws IOException {
    this.given = given;
    target = target(given);
    aside =
        target.resolveSibling(
            ".marey-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
  }

  /** Replaces or creates the file. */
  public static void write(Path file, Content content) throws InputException {
    AtomicFile staged = stage(file, content);
    try {
      staged.commit();
    } finally {
      staged.discard();
    }
  }

  /** Writes the content aside. */
  static AtomicFile stage(Path file, Content content) throws InputException {
    requireWritable(file);
    try {
      AtomicFile staged = new AtomicFile(file);
      boolean whole = false;
      try {
        staged.fill(content);
        whole = true;
        return staged;
      } finally {
        if (!whole) {
          staged.discard();
        }
      }
    } catch (IOException failure) {
      throw FileFaults.cannotWrite(file, failure);
    }
  }

  /** Refuses early, before long work whose result could not be saved. */
  public static void requireWritable(Path file) throws InputException {
    Path folder = file.toAbsolutePath().getParent();
    String cause = null;
    if (Files.isDirectory(file)) {
      cause = "it is a folder";
    } else if (!Files.isDirectory(folder)) {
      cause = "there is no folder " + folder;
    } else if (Files.exists(file) && !Files.isRegularFile(file)) {
      cause = "it is not an ordinary file";
    } else if (Files.exists(file) && !Files.isWritable(file)) {
      cause = "the file is read-only";
    } else if (!Files.isWritable(folder)) {
      cause = "its folder is read-only";
    }
    if (cause != null) {
      throw new InputException(file + ": cannot write: " + cause);
    }
  }

  /** Puts the new file in the target's place. */
  private void commit() throws InputException {
    try {
      Files.move(aside, target, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException failure) {
      throw FileFaults.cannotWrite(given, failure);
    }
  }

  void discard() {
    aside.toFile().delete();
  }

  /** A link keeps pointing at the file that it named. */
  static Path target(Path given) throws IOException {
    return Files.exists(given) ? given.toRealPath() : given.toAbsolutePath();
  }

  String asideName() {
    return aside.getFileName().toString();
  }

  private void fill(Content content) throws IOException, InputException {
    try (FileChannel channel =
        FileChannel.open(aside, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
      PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
      if (old != null && Files.exists(target)) {
        Files.setPosixFilePermissions(aside, old.readAttributes().permissions());
      }
      OutputStream out =
          new KeptOpen(new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16));
      content.writeTo(out);
      out.flush();
      channel.force(true);
    }
  }

  /** Libraries close the streams that they are given, but the channel must still be forced. */
  private static final class KeptOpen extends FilterOutputStream {
    KeptOpen(OutputStream out) {
      super(out);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      out.write(bytes, offset, length);
    }

    @Override
    public void close() throws IOException {
      flush();
    }
  }
}
