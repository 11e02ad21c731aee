package org.marey.base;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Puts the file system's exceptions into words. */
public final class FileFaults {
  private FileFaults() {}

  /** Names the file and why it could not be read. */
  public static InputException cannotRead(Path file, IOException failure) {
    return new InputException(file + ": cannot read: " + cause(failure), failure);
  }

  /** Names the file and why it could not be written. */
  public static InputException cannotWrite(Path file, IOException failure) {
    return new InputException(file + ": cannot write: " + cause(failure), failure);
  }

  private static String cause(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    String reason =
        failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
    return reason == null ? "the file system refused" : reason;
  }
}
