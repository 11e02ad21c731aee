package org.marey.cli.files;

import picocli.CommandLine.Command;

/** {@code marey import}: the kinds of published timetable are its subcommands. */
@Command(
    name = "import",
    description = "Make a plan from a GTFS feed, a printed timetable or another editor's file.",
    subcommands = {ImportGtfsCommand.class, ImportTimetableCommand.class})
public final class ImportCommand {}
