/** The map of the network: its layout, its GEF parts, and the tools that draw and join lines. */
package org.marey.ui.map;
