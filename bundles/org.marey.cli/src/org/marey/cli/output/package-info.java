/** The kinds of file that solve and convert write, each with its own options. */
package org.marey.cli.output;
