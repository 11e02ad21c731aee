package org.marey.cli.method;

import picocli.CommandLine.Command;

/** Reserves the name; not built yet. */
@Command(name = "study", hidden = true)
public final class StudyCommand {}
