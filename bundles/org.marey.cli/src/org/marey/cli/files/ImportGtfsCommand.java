package org.marey.cli.files;

import picocli.CommandLine.Command;

/** Reserves the name; not built yet. */
@Command(name = "gtfs", hidden = true)
public final class ImportGtfsCommand {}
