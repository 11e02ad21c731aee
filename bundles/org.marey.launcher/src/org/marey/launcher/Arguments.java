package org.marey.launcher;

import java.io.File;
import java.util.Arrays;

/** Tells whether the arguments ask for the workbench or for a command. */
final class Arguments {
  private Arguments() {}

  /** No arguments or only a plan. Anything else, a mistyped command too, is the command line's. */
  static boolean meanWorkbench(String[] arguments) {
    return arguments.length == 0 || arguments.length == 1 && isPlan(arguments[0]);
  }

  private static boolean isPlan(String argument) {
    if (argument.startsWith("-")) {
      return false;
    }
    File file = new File(argument);
    if (argument.chars().allMatch(letter -> letter >= 'a' && letter <= 'z')) {
      // A folder that happens to be called "plugins" or "study" must not hide the command.
      String[] files = file.list();
      return files != null && Arrays.stream(files).anyMatch("trains.csv"::equalsIgnoreCase);
    }
    return file.exists() || argument.contains(".") || file.getParent() != null;
  }
}
