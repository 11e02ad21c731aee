package org.marey.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class DropinsTest extends UserTest {
  private Path dropins;

  @BeforeEach
  void makeTheFolder() throws IOException {
    dropins = Files.createDirectories(folder.resolve(".marey/dropins"));
  }

  @Test
  void brokenPluginsAreNamedAndHarmNothing() throws Exception {
    Files.writeString(dropins.resolve("torn.jar"), "no archive");
    bundle("needy.jar", "org.example.needy", "Require-Bundle: org.example.absent\n", "<plugin/>");
    bundle("usurper.jar", "org.marey.solver", "", "<plugin/>");
    bundle("garbled.jar", "org.example.garbled", "", "<plugin");
    bundle(
        "hollow.jar",
        "org.example.hollow",
        "",
        "<plugin><extension point='org.marey.solver.rules'>"
            + "<rule id='hollow' class='org.example.Absent'/></extension></plugin>");
    // The second run starts from the kept state.
    for (int run = 0; run < 2; run++) {
      shell
          .marey("plugins")
          .exits(0)
          .prints(
              "torn.jar cannot be installed",
              "needy.jar does not resolve",
              "org.example.absent",
              "usurper.jar does not resolve",
              "org.example.garbled, which adds no",
              "hollow of bundle org.example.hollow did not load");
    }
    Run solve = shell.marey("solve", "pair", "--json").exits(0);
    assertEquals(Plans.PAIR_DELAY, solve.field("delay"));
    assertTrue(solve.err().contains("torn.jar"), solve.err());
    shell.marey("solve", "pair", "--rules", "all").exits(0);
  }

  @Test
  void aPluginMayRequireWhatOnlyTheWorkbenchUses() throws Exception {
    String required = "Require-Bundle: org.eclipse.emf.edit,org.eclipse.jface\n";
    bundle("editor.jar", "org.example.editor", required, "<plugin/>");
    Run plugins = shell.marey("plugins").exits(0).prints("editor.jar");
    assertEquals("", plugins.err());
  }

  private void bundle(String file, String name, String headers, String pluginXml)
      throws IOException {
    String manifest =
        "Manifest-Version: 1.0\nBundle-ManifestVersion: 2\nBundle-Version: 9.0.0\n"
            + ("Bundle-SymbolicName: " + name + ";singleton:=true\n" + headers);
    try (ZipOutputStream jar = new ZipOutputStream(Files.newOutputStream(dropins.resolve(file)))) {
      jar.putNextEntry(new ZipEntry("META-INF/MANIFEST.MF"));
      jar.write(manifest.getBytes(StandardCharsets.UTF_8));
      jar.putNextEntry(new ZipEntry("plugin.xml"));
      jar.write(pluginXml.getBytes(StandardCharsets.UTF_8));
    }
  }
}
