/** What the commands share: options, exit codes, text tables, progress and Ctrl-C. */
package org.marey.cli.support;
