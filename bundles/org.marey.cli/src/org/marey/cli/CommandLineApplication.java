package org.marey.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.marey.cli.support.ExitCode;

/** Runs one command, as the application that Equinox starts without a workbench. */
public final class CommandLineApplication implements IApplication {
  private static final String ARGUMENT = "marey.argument.";

  @Override
  public Object start(IApplicationContext context) {
    Locale.setDefault(Locale.ROOT);
    PrintStream err =
        new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8);
    // What a library or a plug-in prints must not get into the JSON.
    System.setOut(err);
    System.setErr(err);
    PrintWriter errors = new PrintWriter(err, true, StandardCharsets.UTF_8);
    Thread.setDefaultUncaughtExceptionHandler((thread, fault) -> Failures.report(fault, errors));
    StandardOutput output = new StandardOutput();
    PrintWriter out = new PrintWriter(output, true, StandardCharsets.UTF_8);
    int code = MareyCommand.execute(arguments(context), out, errors);
    if (output.failure().isEmpty()) {
      return code;
    }
    errors.println("standard output: cannot write: " + output.failure().get().getMessage());
    return code == ExitCode.FAILED ? code : ExitCode.BAD_INPUT;
  }

  @Override
  public void stop() {}

  /** Marey's launcher passes them as properties, out of Equinox's reach. */
  private static String[] arguments(IApplicationContext context) {
    String[] plain = (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
    List<String> arguments = new ArrayList<>(List.of(plain));
    for (int index = 0; System.getProperty(ARGUMENT + index) != null; index++) {
      arguments.add(System.getProperty(ARGUMENT + index));
    }
    return arguments.toArray(String[]::new);
  }
}
