/** An editable table with a cell cursor, copy and paste. */
package org.marey.ui.sheet;
