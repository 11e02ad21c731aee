package org.marey.cli.analysis;

import picocli.CommandLine.Command;

/** Reserves the name; not built yet. */
@Command(name = "simulate", hidden = true)
public final class SimulateCommand {}
