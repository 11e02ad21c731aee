package org.marey.cli.support;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/**
 * Adds {@code --json} to a command, which then prints one object on standard output and nothing
 * else.
 */
public final class JsonOption {
  @Spec private CommandSpec command;

  @Option(names = "--json", description = "Print one JSON object and nothing else.")
  private boolean wanted;

  /** Whether the command must print JSON rather than text. */
  public boolean isWanted() {
    return wanted;
  }

  /** Prints the command's answer on one line. Null fields are kept. */
  public void print(JsonObject answer) {
    command
        .commandLine()
        .getOut()
        .println(new GsonBuilder().serializeNulls().disableHtmlEscaping().create().toJson(answer));
  }

  /** A measured time to the tenth of a millisecond; more digits would be noise. */
  public static double seconds(double measured) {
    return Math.round(measured * 1e4) / 1e4;
  }
}
