package org.marey.cli;

import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.marey.base.InputException;
import org.marey.cli.support.ExitCode;
import org.marey.solver.plugins.PluginException;
import picocli.CommandLine;

/** The headless application. */
public final class CommandLineApplication implements IApplication {
  @Override
  public Object start(IApplicationContext context) {
    String[] arguments =
        (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
    return new CommandLine(new MareyCommand())
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExecutionExceptionHandler(
            (failure, command, parsed) -> {
              if (!(failure instanceof InputException || failure instanceof PluginException)) {
                throw failure;
              }
              command.getErr().println(failure.getMessage());
              return ExitCode.BAD_INPUT;
            })
        .execute(arguments);
  }

  @Override
  public void stop() {}
}
