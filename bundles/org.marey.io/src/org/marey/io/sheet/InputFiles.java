package org.marey.io.sheet;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.apache.commons.io.output.ThresholdingOutputStream;
import org.marey.base.InputException;

/** Opens the files of users within the limit on size, and takes their names apart. */
public final class InputFiles {
  /** The largest plan, table or workbook file, in MB. */
  private static final int MOST_MEGABYTES = 256;

  private static final int MOST_BYTES = MOST_MEGABYTES << 20;

  private InputFiles() {}

  /** Refuses a folder, and a file past the limit. */
  public static InputStream open(Path file) throws IOException, InputException {
    if (Files.isDirectory(file)) {
      throw new InputException(file + ": cannot read: it is a folder");
    }
    if (Files.size(file) > MOST_BYTES) {
      throw new InputException(
          file + ": the file is larger than the limit of " + MOST_MEGABYTES + " MB");
    }
    return Files.newInputStream(file);
  }

  /** Fails a save that would make a file too large to open again. */
  public static OutputStream withinLimit(OutputStream out) {
    return new ThresholdingOutputStream(
        MOST_BYTES,
        passed -> {
          throw new IOException(
              "the file would be larger than the limit of " + MOST_MEGABYTES + " MB");
        },
        passed -> out);
  }

  /** A message that quotes a file, on one line and with nothing that would steer a terminal. */
  public static String printable(String message) {
    return message.replaceAll("\\p{Cc}", "\uFFFD");
  }

  /** In lower case with its dot; empty where the name has none. */
  public static String ending(Path file) {
    return name(file).substring(stem(file).length()).toLowerCase(Locale.ROOT);
  }

  /** The name without its ending. A version number, as in plan-1.2, is no ending. */
  public static String stem(Path file) {
    String name = name(file);
    int dot = name.lastIndexOf('.');
    return dot > 0 && dot + 1 < name.length() && Character.isLetter(name.charAt(dot + 1))
        ? name.substring(0, dot)
        : name;
  }

  /** The last part of the path, also where that is spelled as a dot. */
  public static String name(Path file) {
    Path name = file.toAbsolutePath().normalize().getFileName();
    return name == null ? "" : name.toString();
  }
}
