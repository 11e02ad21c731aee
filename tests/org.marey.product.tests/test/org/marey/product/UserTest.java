package org.marey.product;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A shell in an empty folder that holds the plan "pair". */
abstract class UserTest {
  @TempDir Path folder;
  Shell shell;
  Path pair;

  @BeforeEach
  void logIn() throws IOException {
    shell = new Shell(folder);
    pair = Plans.pair(folder.resolve("pair"));
  }
}
