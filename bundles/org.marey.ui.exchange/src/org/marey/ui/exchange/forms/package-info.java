/** The wizard page and the path field that imports and exports share. */
package org.marey.ui.exchange.forms;
