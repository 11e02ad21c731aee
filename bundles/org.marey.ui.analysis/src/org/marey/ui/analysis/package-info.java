/** The views that ask the analyst's questions in the workbench. */
package org.marey.ui.analysis;
