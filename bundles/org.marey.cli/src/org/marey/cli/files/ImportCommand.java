package org.marey.cli.files;

import picocli.CommandLine.Command;

/** Reserves the name; not built yet. */
@Command(
    name = "import",
    hidden = true,
    subcommands = {ImportGtfsCommand.class, ImportTimetableCommand.class})
public final class ImportCommand {}
