/** What all graphical pages share: the viewer, its palette and its actions. */
package org.marey.ui.diagram.page;
