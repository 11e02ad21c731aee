package org.marey.ui.editor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.marey.io.PlanFiles;
import org.marey.ui.document.PlanDocument;

/**
 * Remembers what a document's file was like when the two last agreed, so that a newer file is not
 * overwritten unnoticed. The recovery copy keeps it through a crash.
 */
final class FileStamp {
  private final PlanDocument document;
  private List<String> known;

  private FileStamp(PlanDocument document) {
    this.document = document;
    known = now();
  }

  static FileStamp of(PlanDocument document) {
    return document.companion(FileStamp.class, FileStamp::new);
  }

  List<String> known() {
    return known;
  }

  void know(List<String> stamp) {
    known = stamp;
  }

  /** Whether saving would replace something that the user has not seen. */
  boolean isFileNewer() {
    List<String> now = now();
    return !now.isEmpty() && !now.equals(known);
  }

  /** Changes whenever the file does, or a table in the folder; empty if there is neither. */
  List<String> now() {
    Path source = document.file().filter(Files::exists).orElse(null);
    if (source == null) {
      return List.of();
    }
    try (Stream<Path> files =
        Files.isDirectory(source)
            ? Files.list(source).filter(file -> PlanFiles.ending(file).equals(".csv"))
            : Stream.of(source)) {
      return files
          .map(Path::toFile)
          .map(file -> file + " " + file.lastModified() + " " + file.length())
          .sorted()
          .toList();
    } catch (IOException gone) {
      return List.of();
    }
  }
}
