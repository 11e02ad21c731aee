/**
 * The command line: its entry point, the list of commands, and how a failure becomes an exit code.
 */
package org.marey.cli;
