package org.marey.product;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The example plug-in, built once, outside the checkout, against the update site alone. */
final class ExamplePlugin {
  static final String RULE = "keep-priority";

  private static final Path JAR = Checkout.ROOT.resolve("target/example-plugin.jar");
  private static boolean built;

  private ExamplePlugin() {}

  static synchronized Path jar() throws IOException, InterruptedException {
    if (!built) {
      Path folder = Files.createTempDirectory("marey-plugin");
      Shell shell = new Shell(folder).with("HOME", System.getenv("HOME"));
      Path site = Checkout.ROOT.resolve("releng/site/target/repository");
      Checkout.copy(Checkout.ROOT.resolve("examples/plugin"), folder);
      shell
          .run(
              Checkout.ROOT.resolve("mvnw"), "-B", "-ntp", "-Dmarey.site=" + site.toUri(), "verify")
          .exits(0);
      Files.write(JAR, Files.readAllBytes(Checkout.list(folder.resolve("target"), "*.jar").get(0)));
      shell.run("rm", "-r", folder);
      built = true;
    }
    return JAR;
  }
}
