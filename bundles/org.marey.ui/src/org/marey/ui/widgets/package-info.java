/** Small controls, icons and styles that the whole workbench uses. */
package org.marey.ui.widgets;
