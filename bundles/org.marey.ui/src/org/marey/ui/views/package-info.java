/** The views beside the editor: outline, properties, conflicts and the solver's progress. */
package org.marey.ui.views;
