/** The commands that convert and import plans. */
package org.marey.cli.files;
