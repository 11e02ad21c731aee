package org.marey.cli.method;

import picocli.CommandLine.Command;

/** Reserves the name; not built yet. */
@Command(name = "bound", hidden = true)
public final class BoundCommand {}
