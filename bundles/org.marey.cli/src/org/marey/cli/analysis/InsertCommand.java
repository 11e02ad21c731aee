package org.marey.cli.analysis;

import picocli.CommandLine.Command;

/** Reserves the name; not built yet. */
@Command(name = "insert", hidden = true)
public final class InsertCommand {}
