/** An open plan, with the undo stack, the times on show and the selection that all views share. */
package org.marey.ui.document;
