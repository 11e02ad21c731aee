/** Workbench: import and export. */
package org.marey.ui.exchange;
