package org.marey.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An archive holds only libraries that its docs/licences.md names, and their licences. */
class LicencesTest extends UserTest {
  private static final Pattern QUOTED = Pattern.compile("`(.*?)`");
  private static final Pattern OWN_TERMS =
      Pattern.compile("about\\.html|(META-INF|license)/LICENSE.*");

  /** A row of the page. */
  private record Library(List<String> names, List<String> licences, boolean carriesItsTerms) {
    static Library of(String row) {
      String[] cells = row.split("\\|");
      return new Library(
          QUOTED
              .matcher(cells[2])
              .results()
              .map(name -> name.group(1).replace(".", "\\.").replace("*", ".*"))
              .toList(),
          List.of(cells[3].strip().split(" and ")),
          cells[4].strip().equals("–"));
    }
  }

  private final List<Library> libraries = new ArrayList<>();
  private final List<String> faults = new ArrayList<>();

  /** The update site has the bundles of all platforms. */
  @ParameterizedTest
  @ValueSource(strings = {"marey-update-site.zip", "marey-linux-x86_64.tar.gz"})
  void everyLibraryIsListedAndItsLicenceShipped(String archive) throws Exception {
    Path top = Archive.unpack(archive, shell, folder).folder();
    Path home = Files.exists(top.resolve("marey")) ? top.resolve("marey") : top;
    Files.readAllLines(home.resolve("docs/licences.md")).stream()
        .filter(line -> line.matches("\\|[^|]*\\| `.*"))
        .forEach(row -> libraries.add(Library.of(row)));
    for (Library library : libraries) {
      for (String licence : library.licences()) {
        assertTrue(
            Files.readAllLines(home.resolve("licences/" + licence + ".txt")).size() > 3, licence);
      }
    }
    for (Path bundle : Checkout.list(home.resolve("plugins"), "*")) {
      try (InputStream in = Files.newInputStream(bundle)) {
        examine(bundle.getFileName().toString().replaceFirst("_\\d+\\.\\d.*", ""), in, false);
      }
    }
    assertEquals(List.of(), faults);
  }

  /** A third party's bundle answers for its own native code; what Marey embeds is listed whole. */
  private void examine(String name, InputStream jar, boolean embedded) throws IOException {
    boolean hasTerms = false;
    ZipInputStream zip = new ZipInputStream(jar);
    for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
      String file = entry.getName().replaceFirst(".*/", "");
      hasTerms |= OWN_TERMS.matcher(entry.getName()).matches();
      if (file.endsWith(".jar")) {
        examine(file.replace(".jar", ""), zip, true);
      } else if (embedded && file.matches(".*\\.so(\\.\\d+)*")) {
        requireListed(file.replaceFirst("\\.so.*", ""), false);
      }
    }
    if (!name.startsWith("org.marey.")) {
      requireListed(name, hasTerms);
    }
  }

  private void requireListed(String name, boolean hasTerms) {
    Library listed =
        libraries.stream()
            .filter(library -> library.names().stream().anyMatch(name::matches))
            .findFirst()
            .orElse(null);
    if (listed == null) {
      faults.add(name + " is not in docs/licences.md");
    } else if (listed.carriesItsTerms() && !hasTerms) {
      faults.add(name + " carries no licence, so docs/licences.md must give its notice");
    }
  }
}
