/** The commands about the installation: plug-ins, shell completion and the version. */
package org.marey.cli.setup;
