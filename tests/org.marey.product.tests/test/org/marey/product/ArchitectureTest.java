package org.marey.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.jar.Manifest;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Dependencies point one way. */
class ArchitectureTest {
  private static final Path BUNDLES = Checkout.ROOT.resolve("bundles");
  private static final Pattern IMPORT =
      Pattern.compile("import (?:static )?(org\\.marey[a-z.]*)\\.[A-Z]");

  private static final Pattern MODULE = Pattern.compile("<module>(.*?)</module>");
  private static final Pattern SHORT_NAME = Pattern.compile("`([a-z.]+)`");

  private static final Map<String, Set<String>> REQUIRED = new TreeMap<>();

  @BeforeAll
  static void readManifests() throws IOException {
    // A folder that the build does not name is what a removed bundle left behind.
    for (MatchResult module :
        MODULE.matcher(Files.readString(BUNDLES.resolve("pom.xml"))).results().toList()) {
      Path bundle = BUNDLES.resolve(module.group(1));
      try (InputStream in = Files.newInputStream(bundle.resolve("META-INF/MANIFEST.MF"))) {
        Manifest manifest = new Manifest(in);
        Set<String> required = new TreeSet<>(Manifests.names(manifest, "Require-Bundle"));
        required.addAll(Manifests.names(manifest, "Import-Package"));
        REQUIRED.put(bundle.getFileName().toString(), required);
      }
    }
  }

  @Test
  void aBundleRequiresOnlyThoseBeforeItInTheManual() throws IOException {
    List<String> order =
        Files.readAllLines(Checkout.ROOT.resolve("docs/architecture.md")).stream()
            .filter(line -> line.startsWith("| `"))
            .flatMap(row -> SHORT_NAME.matcher(row.split("\\|")[1]).results())
            .map(name -> "org.marey." + name.group(1))
            .toList();
    assertEquals(REQUIRED.keySet(), new TreeSet<>(order));
    REQUIRED.forEach(
        (bundle, required) ->
            required.forEach(
                other ->
                    assertTrue(
                        order.indexOf(other) < order.indexOf(bundle),
                        bundle + " requires " + other)));
  }

  @Test
  void onlyTheWorkbenchTouchesSwt() {
    assertNoneReaches("(?!ui|app|gef).*", "org\\.eclipse\\.(swt|ui|jface|gef|draw2d|e4).*");
  }

  @Test
  void theSolverAndItsPluginsNeverSeeEmf() {
    assertNoneReaches("solver|engine\\..*|rules|lagrangian|testkit", "org\\.eclipse\\.emf.*");
  }

  @Test
  void enginesAndRulesAreKnownOnlyThroughExtensionPoints() {
    assertNoneReaches("solver|planning|cli|ui.*|app", "org\\.marey\\.(engine\\..*|rules)");
  }

  @Test
  void noPackageDependsOnItself() throws IOException {
    Map<String, Set<String>> imports = new TreeMap<>();
    for (String bundle : REQUIRED.keySet()) {
      Path source = BUNDLES.resolve(bundle).resolve("src");
      for (Path file : Files.exists(source) ? Checkout.files(source, ".java") : List.<Path>of()) {
        String name = source.relativize(file.getParent()).toString().replace('/', '.');
        Set<String> used = imports.computeIfAbsent(name, key -> new TreeSet<>());
        IMPORT.matcher(Files.readString(file)).results().forEach(found -> used.add(found.group(1)));
        used.remove(name);
      }
    }
    assertTrue(imports.get("org.marey.cli").contains("org.marey.cli.support"));
    List<String> inCycles =
        imports.keySet().stream().filter(name -> reach(imports, name).contains(name)).toList();
    assertEquals(List.of(), inCycles);
  }

  private static void assertNoneReaches(String bundles, String forbidden) {
    List<String> faults = new ArrayList<>();
    for (String bundle : REQUIRED.keySet()) {
      if (bundle.matches("org\\.marey\\.(" + bundles + ")")) {
        reach(REQUIRED, bundle).stream()
            .filter(other -> other.matches(forbidden))
            .forEach(other -> faults.add(bundle + " reaches " + other));
      }
    }
    assertEquals(List.of(), faults);
  }

  private static Set<String> reach(Map<String, Set<String>> edges, String start) {
    Set<String> reached = new TreeSet<>();
    Deque<String> open = new ArrayDeque<>(List.of(start));
    while (!open.isEmpty()) {
      edges.getOrDefault(open.pop(), Set.of()).stream().filter(reached::add).forEach(open::push);
    }
    return reached;
  }
}
