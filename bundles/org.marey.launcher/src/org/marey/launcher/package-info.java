/** Starts Equinox with only the bundles that a command needs, and with the user's plug-ins. */
package org.marey.launcher;
