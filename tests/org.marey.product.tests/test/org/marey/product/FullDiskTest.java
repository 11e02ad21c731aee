package org.marey.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The folder "disk" is a full file system, which only the test's own processes see. */
class FullDiskTest extends UserTest {
  private static final String FILL =
      """
      mount -t tmpfs -o size=64k tmpfs disk || exit
      echo old >disk/p.marey
      head -c 99999 /dev/zero >disk/filler 2>/dev/null
      """;

  @BeforeEach
  void needsTheRightToMount() throws Exception {
    Files.createDirectory(folder.resolve("disk"));
    assumeTrue(onFullDisk("true").process().exitValue() == 0, "no file system can be mounted here");
  }

  @Test
  void aSaveLeavesTheOldFileAndNothingElse() throws Exception {
    Run run =
        onFullDisk("\"$0\" convert pair disk/p.marey; echo $? $(cat disk/p.marey; ls -A disk)");
    assertEquals("2 old filler p.marey\n", run.out());
    assertEquals("disk/p.marey: cannot write: No space left on device\n", run.err());
  }

  @Test
  void lostStandardOutputIsAnError() throws Exception {
    onFullDisk("\"$0\" check pair --json >disk/out").complains(2, "standard output: cannot write");
  }

  @Test
  void theCacheMovesToTheTemporaryFolderUnlessThatIsFullToo() throws Exception {
    shell.with("MAREY_CACHE", folder.resolve("disk"));
    Run run = onFullDisk("\"$0\" solve pair --json").exits(0);
    assertEquals(Plans.PAIR_DELAY, run.field("delay"));
    assertEquals("", run.err());

    shell.with("MAREY_JAVA_OPTIONS", "-Djava.io.tmpdir=disk");
    onFullDisk("\"$0\" solve pair").complains(4, "no space is left");
  }

  private Run onFullDisk(String script) throws Exception {
    shell.with("LC_ALL", "C");
    return shell.run(
        "env", "unshare", "-rm", "sh", "-c", FILL + script, Checkout.PRODUCT.resolve("marey"));
  }
}
