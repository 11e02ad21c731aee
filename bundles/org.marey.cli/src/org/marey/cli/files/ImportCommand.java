package org.marey.cli.files;

import picocli.CommandLine.Command;

/** Groups the import commands, one for each kind of published timetable. */
@Command(
    name = "import",
    description = "Make a plan from a GTFS feed, a printed timetable or another editor's file.",
    subcommands = {ImportGtfsCommand.class, ImportTimetableCommand.class})
public final class ImportCommand {}
