package org.marey.io.published.gtfs;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.marey.base.FileFaults;
import org.marey.base.InputException;
import org.marey.base.text.Wording;
import org.marey.io.published.line.ImportNotes;

/** Reads the files of a feed, in a zip or a folder, or in one folder inside either. */
final class FeedFiles implements AutoCloseable {
  /** Of one file, unpacked. */
  private static final long MOST_BYTES = 8L << 30;

  /** Real feeds shrink to between a fifth and a fortieth. */
  private static final int MOST_PACKING = 200;

  private static final long SMALL_BYTES = 10L << 20;
  private static final int MOST_ENTRIES = 10_000;
  private static final int MOST_FAULTS = 200;
  private static final int MOST_OPTIONAL_FAULTS = 10_000;
  private static final String LANDMARK = "stop_times.txt";

  private final Path feed;
  private final FeedProgress progress;
  private final ZipFile zip;
  private final Map<String, String> paths = new HashMap<>();

  private FeedFiles(Path feed, ZipFile zip, FeedProgress progress) {
    this.feed = feed;
    this.zip = zip;
    this.progress = progress;
  }

  static FeedFiles open(Path feed, FeedProgress progress) throws InputException {
    try {
      FeedFiles files = new FeedFiles(feed, Files.isDirectory(feed) ? null : unzip(feed), progress);
      try {
        files.locate(files.list());
        return files;
      } catch (InputException | IOException failure) {
        files.close();
        throw failure;
      }
    } catch (ZipException | IllegalArgumentException failure) {
      throw new InputException(
          feed + ": not a zip file, or a damaged one; give the feed's zip or its folder", failure);
    } catch (IOException failure) {
      throw FileFaults.cannotRead(feed, failure);
    }
  }

  boolean has(String name) {
    return paths.containsKey(name);
  }

  /** Names the feed. */
  InputException fault(String cause) {
    return new InputException(feed + ": " + cause);
  }

  /** Calls the reader for each row, and then throws the faults of all rows together. */
  void read(String name, List<String> required, int mostRows, FeedTable.RowReader reader)
      throws InputException {
    if (!has(name)) {
      throw fault("the feed lacks " + name);
    }
    List<String> faults = faultsOf(name, required, mostRows, MOST_FAULTS, reader);
    if (!faults.isEmpty()) {
      throw new InputException(faults);
    }
  }

  /**
   * As {@link #read}, for a file that a feed may lack. Its faults go into the report.
   *
   * @return whether it was read to its end, faulty rows aside
   */
  boolean readOptional(
      String name,
      List<String> required,
      int mostRows,
      FeedTable.RowReader reader,
      ImportNotes report) {
    try {
      List<String> faults =
          has(name) ? faultsOf(name, required, mostRows, MOST_OPTIONAL_FAULTS, reader) : List.of();
      boolean whole = faults.size() < MOST_OPTIONAL_FAULTS;
      if (!faults.isEmpty()) {
        report.drop(
            (Wording.count(faults.size(), "faulty row") + " of " + name)
                + (whole ? "" : ", and all after them")
                + (faults.size() == 1 ? ": " : ", the first at ")
                + faults.get(0)
                + ".");
      }
      return has(name) && whole;
    } catch (InputException unreadable) {
      report.drop(name + ", from where it cannot be read: " + unreadable.problems().get(0) + ".");
      return false;
    }
  }

  private List<String> faultsOf(
      String name, List<String> required, int mostRows, int mostFaults, FeedTable.RowReader reader)
      throws InputException {
    String path = paths.get(name);
    String source = zip == null ? feed.resolve(path).toString() : feed + ", " + path;
    try {
      long size = size(path, source);
      try (InputStream in =
          zip == null
              ? Files.newInputStream(feed.resolve(path))
              : zip.getInputStream(zip.getEntry(path))) {
        MeasuredStream measured =
            new MeasuredStream(
                in,
                size,
                zip == null ? -1 : zip.getEntry(path).getCrc(),
                percent -> progress.reading(name, percent));
        return new FeedTable(source, measured).read(required, mostRows, mostFaults, reader);
      }
    } catch (IOException failure) {
      throw new InputException(source + ": cannot read: " + failure.getMessage(), failure);
    }
  }

  @Override
  public void close() throws InputException {
    try {
      if (zip != null) {
        zip.close();
      }
    } catch (IOException failure) {
      throw FileFaults.cannotRead(feed, failure);
    }
  }

  private static ZipFile unzip(Path feed) throws IOException {
    if (Files.exists(feed) && !Files.isRegularFile(feed)) {
      throw new ZipException();
    }
    // Unless a zip marks its names as UTF-8, they may be in any code page; this one takes them all.
    return new ZipFile(feed.toFile(), StandardCharsets.ISO_8859_1);
  }

  private List<String> list() throws IOException, InputException {
    if (zip != null) {
      if (zip.size() > MOST_ENTRIES) {
        throw fault("more than the limit of " + MOST_ENTRIES + " files");
      }
      return zip.stream().map(ZipEntry::getName).toList();
    }
    List<String> found = new ArrayList<>();
    List<Path> entries = entries(feed);
    entries.forEach(entry -> found.add(entry.getFileName().toString()));
    if (found.stream().noneMatch(LANDMARK::equalsIgnoreCase)) {
      for (Path folder : entries) {
        if (Files.isRegularFile(folder.resolve(LANDMARK))) {
          entries(folder)
              .forEach(entry -> found.add(folder.getFileName() + "/" + entry.getFileName()));
        }
      }
    }
    return found;
  }

  private static List<Path> entries(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.limit(MOST_ENTRIES).sorted().toList();
    }
  }

  private void locate(List<String> all) throws InputException {
    List<String> folders =
        all.stream()
            .filter(path -> fileName(path).equals(LANDMARK))
            .map(FeedFiles::folder)
            .distinct()
            .toList();
    if (folders.isEmpty()) {
      throw fault("not a GTFS feed: it has no " + LANDMARK);
    }
    if (folders.size() > 1 && !folders.contains("")) {
      throw fault("it holds several feeds (" + Wording.some(folders) + "); give one as a folder");
    }
    String home = folders.contains("") ? "" : folders.get(0);
    all.stream()
        .filter(path -> folder(path).equals(home))
        .forEach(path -> paths.put(fileName(path), path));
  }

  private long size(String path, String source) throws IOException, InputException {
    if (zip == null && !Files.isRegularFile(feed.resolve(path))) {
      throw new InputException(source + ": not an ordinary file");
    }
    long size = zip == null ? Files.size(feed.resolve(path)) : zip.getEntry(path).getSize();
    if (size > MOST_BYTES) {
      throw new InputException(source + ": larger than the limit of " + (MOST_BYTES >> 30) + " GB");
    }
    if (zip != null
        && size > SMALL_BYTES
        && size / MOST_PACKING
            > Math.min(zip.getEntry(path).getCompressedSize(), Files.size(feed))) {
      throw new InputException(
          source + ": it unpacks to more than the limit of " + MOST_PACKING + " times its size");
    }
    return size;
  }

  private static String folder(String path) {
    return path.substring(0, Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
  }

  private static String fileName(String path) {
    return path.substring(folder(path).length()).toLowerCase(Locale.ROOT);
  }
}
