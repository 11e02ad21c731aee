/** Workbench: the analyst's questions. */
package org.marey.ui.analysis;
