package org.marey.base;

import java.nio.file.Path;

/** Saves a megabyte over a file. With "stall" it stops halfway and waits to be killed. */
final class SavingProcess {
  static final int HALF = 1 << 19;

  private SavingProcess() {}

  public static void main(String[] arguments) {
    try {
      AtomicFile.write(
          Path.of(arguments[0]),
          out -> {
            out.write(new byte[HALF]);
            if (arguments[1].equals("stall")) {
              out.flush();
              System.out.println("halfway");
              System.in.read();
            }
            out.write(new byte[HALF]);
          });
      System.out.println("saved");
    } catch (InputException refusal) {
      System.out.println(refusal.getMessage());
    }
  }
}
