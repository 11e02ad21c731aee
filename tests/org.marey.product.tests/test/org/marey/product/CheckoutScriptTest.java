package org.marey.product;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/**
 * When ./marey builds. A stand-in for Maven makes a product that prints the source it came from.
 */
class CheckoutScriptTest extends UserTest {
  private static final String MAVEN =
      """
      #!/bin/sh
      echo noise; echo built >>"$HOME/builds"; sleep 1
      if grep -q broken bundles/a/src/*; then echo '[ERROR] it is broken'; exit 1; fi
      product=releng/product/target/marey
      mkdir -p $product && cat bundles/a/src/* >$product/source
      echo 'while [ -e "${1:-}" ]; do echo >waiting; sleep 0.1; done; cat "${0%/*}/source"' >$product/script
      { echo '#!/bin/sh'; cat $product/script; } >$product/marey && chmod +x $product/marey
      """;

  private Path checkout;
  private Path marey;

  @BeforeEach
  void checkOut() throws IOException {
    checkout = folder.resolve("my checkout");
    for (String part :
        List.of(
            ".mvn",
            "bundles/a/src",
            "bundles/a/test",
            "features",
            "targetplatform",
            "releng/product",
            "releng/settings")) {
      Files.createDirectories(checkout.resolve(part));
    }
    Files.createFile(checkout.resolve("pom.xml"));
    Files.writeString(checkout.resolve("mvnw"), MAVEN).toFile().setExecutable(true);
    marey = Files.copy(Checkout.ROOT.resolve("marey"), checkout.resolve("marey"));
    source("A", "one");
  }

  @Test
  void buildsOnlyWhenTheSourceHasChanged() throws Exception {
    assertEquals("one", shell.run(marey).exits(0).out());
    Files.writeString(checkout.resolve("bundles/a/test/T"), "a test");
    assertEquals(
        "", shell.run(Files.createSymbolicLink(folder.resolve("link"), marey)).exits(0).err());
    assertEquals(1, builds());
    Path added = source("B", "two");
    assertEquals("onetwo", shell.run(marey).out());
    Files.delete(added);
    assertEquals("one", shell.run(marey).out());
  }

  @Test
  void runsAtOnceShareOneBuild() throws Exception {
    for (Run run : List.of(shell.start(marey), shell.start(marey), shell.start(marey))) {
      assertEquals("one", run.finish().exits(0).out());
    }
    assertEquals(1, builds());
  }

  @Test
  void aRebuildLeavesARunningProductAlone() throws Exception {
    Path hold = Files.createFile(folder.resolve("hold"));
    try (Run old = shell.start(marey, hold)) {
      old.await(() -> Files.exists(folder.resolve("waiting")));
      source("A", "two");
      assertEquals("two", shell.run(marey).out());
      Files.delete(hold);
      assertEquals("one", old.finish().exits(0).out());
    }
    source("A", "three");
    shell.run(marey).exits(0);
    assertEquals(1, Checkout.list(checkout.resolve(".build"), "[0-9]*").size());
  }

  @Test
  void aFailedBuildSaysWhyAndBlocksNothing() throws Exception {
    source("A", "broken");
    shell.run(marey).complains(4, "it is broken", "build.log");
    source("A", "mended");
    assertEquals("mended", shell.run(marey).out());
  }

  private Path source(String name, String text) throws IOException {
    return Files.writeString(checkout.resolve("bundles/a/src").resolve(name), text);
  }

  private int builds() throws IOException {
    return Files.readAllLines(folder.resolve("builds")).size();
  }
}
