package org.marey.product;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** A shell in an empty folder that holds the plan "pair". */
abstract class UserTest {
  Path folder;
  Shell shell;
  Path pair;

  @BeforeEach
  void logIn() throws IOException {
    folder = Files.createTempDirectory("marey-test");
    shell = new Shell(folder);
    pair = Plans.pair(folder.resolve("pair"));
  }

  /**
   * JUnit's own folder would fail a test if a service that GTK started were still writing there.
   */
  @AfterEach
  void cleanUp() throws IOException, InterruptedException {
    shell.run("sh", "-c", "chmod -R u+w \"$0\"; rm -rf \"$0\"", folder);
  }
}
