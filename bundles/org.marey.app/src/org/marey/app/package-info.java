/** Marey workbench. */
package org.marey.app;
