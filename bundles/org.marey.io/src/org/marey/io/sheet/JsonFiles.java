package org.marey.io.sheet;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Tells JSON, in which routing problems and their solutions come, from the forms of a plan. */
public final class JsonFiles {
  private JsonFiles() {}

  /** By how the text starts, or else by the ending. A .marey file may have any name. */
  public static boolean isJson(Path file) {
    boolean named = InputFiles.ending(file).equals(".json");
    if (!Files.isRegularFile(file)) {
      return named && Files.notExists(file);
    }
    try (InputStream in = Files.newInputStream(file);
        TextDecoder text = new TextDecoder(in)) {
      String start = text.peek().stripLeading();
      return named
          ? !start.startsWith("<")
          : start.startsWith("{") && start.substring(1).stripLeading().startsWith("\"");
    } catch (IOException unreadable) {
      // The reader that the name suggests will say why.
      return named;
    }
  }
}
